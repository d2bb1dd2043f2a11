// Tagged pointers. The program's +numberWithChar: and +numberWithShort: give them, laid out as Apple's
// are without obfuscation: no memory is behind them, and on amd64 the short 0 is 0x17.
#include "libobjc.h"

#include <dlfcn.h>

enum type { CHAR, SHORT };

#ifdef __aarch64__
enum { VALUE_SHIFT = 7, TYPE_SHIFT = 3 };
#define TAG (1ul << 63 | 3)
#else
enum { VALUE_SHIFT = 8, TYPE_SHIFT = 4 };
#define TAG 7ul
#endif

static id tag(enum type type, uint16_t value) { return (id)(TAG | type << TYPE_SHIFT | (uintptr_t)value << VALUE_SHIFT); }
static id numberWithChar(id self, SEL selector, signed char value) { return tag(CHAR, value); }
static id numberWithShort(id self, SEL selector, short value) { return tag(SHORT, value); }

static Class numberClass;

IMP taggingMethod(id receiver, SEL selector) {
  if (receiver != numberClass) return NULL;
  if (sel_isEqual(selector, @selector(numberWithChar:))) return (IMP)numberWithChar;
  return sel_isEqual(selector, @selector(numberWithShort:)) ? (IMP)numberWithShort : NULL;
}

id untagged(id object) {
  static void *twins[1 << 16];
  if (!isTagged(object)) return object;
  uint16_t value = (uintptr_t)object >> VALUE_SHIFT;
  if (!__atomic_load_n(&twins[value], __ATOMIC_ACQUIRE)) {
    id twin = [[NSNumber alloc] initWithShort:value];
    if (!__sync_bool_compare_and_swap(&twins[value], NULL, twin)) [twin release];
  }
  return twins[value];
}

void sendToUntagged(void);
static id identity(id self) { return self; }
static IMP methodForSelector(id self, SEL unused, SEL selector) { return objc_msg_lookup(self, selector); }

static IMP taggedMethod(SEL selector) {
  SEL keepIdentity[] = {@selector(retain), @selector(release), @selector(autorelease),
                        @selector(self),   @selector(copy),    @selector(copyWithZone:)};
  for (size_t i = 0; i < COUNT(keepIdentity); i++)
    if (sel_isEqual(selector, keepIdentity[i])) return (IMP)identity;
  return sel_isEqual(selector, @selector(methodForSelector:)) ? (IMP)methodForSelector : (IMP)sendToUntagged;
}

// GNUstep calls this in place of GCC's, so its collections can hold a tagged pointer.
IMP objc_msg_lookup(id receiver, SEL selector) {
  static IMP (*lookUp)(id, SEL);
  if (!lookUp) lookUp = dlsym(RTLD_NEXT, "objc_msg_lookup");
  return isTagged(receiver) ? taggedMethod(selector) : lookUp(receiver, selector);
}

void startTagging(void) { numberClass = [NSNumber class]; }

// On arm64 the program puts variadic arguments on the stack, and GNUstep looks for them in registers.
// These methods stand between the two.
#include "libobjc.h"

#ifdef __aarch64__

static id sendFormat(id self, SEL selector, NSString *format, VARIADIC) {
  va_list arguments;
  START_VARIADIC(arguments, format);
  NSString *text = [[NSString alloc] initWithFormat:format arguments:arguments];
  va_end(arguments);
  id result = objc_msg_lookup(self, selector)(self, selector, @"%@", text);
  [text release];
  return result;
}

static id sendPredicateFormat(id self, SEL selector, NSString *format, VARIADIC) {
  va_list arguments;
  START_VARIADIC(arguments, format);
  id result = [self predicateWithFormat:format arguments:arguments];
  va_end(arguments);
  return result;
}

static id sendList(id self, SEL selector, id first, VARIADIC) {
  id list[32] = {0};
  va_list arguments;
  START_VARIADIC(arguments, first);
  for (size_t i = 0; first && (list[i] = va_arg(arguments, id)); i++)
    if (i == COUNT(list) - 1) die("%s was given too many objects", sel_getName(selector));
  va_end(arguments);
#define FOUR(n) list[n], list[n + 1], list[n + 2], list[n + 3]
  return objc_msg_lookup(self, selector)(self, selector, first, FOUR(0), FOUR(4), FOUR(8), FOUR(12), FOUR(16), FOUR(20), FOUR(24), FOUR(28));
}

static struct { const char *name; void *method; SEL selector; } variadics[] = {
    {"appendFormat:", sendFormat},
    {"initWithFormat:", sendFormat},
    {"stringByAppendingFormat:", sendFormat},
    {"stringWithFormat:", sendFormat},
    {"predicateWithFormat:", sendPredicateFormat},
    {"arrayWithObjects:", sendList},
    {"dictionaryWithObjectsAndKeys:", sendList},
    {"initWithObjects:", sendList},
    {"initWithObjectsAndKeys:", sendList},
    {"setWithObjects:", sendList},
};

IMP variadicMethod(SEL selector) {
  for (size_t i = 0; i < COUNT(variadics); i++)
    if (sel_isEqual(selector, variadics[i].selector)) return variadics[i].method;
  return NULL;
}

void startVariadics(void) {
  for (size_t i = 0; i < COUNT(variadics); i++) variadics[i].selector = sel_registerName(variadics[i].name);
}

#else

IMP variadicMethod(SEL selector) { return NULL; }
void startVariadics(void) {}

#endif

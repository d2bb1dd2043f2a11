// What happens as an object dies: its weak references are zeroed at its last release, and its
// associated objects are released when its memory is freed.
#include "libobjc.h"

#include <dlfcn.h>
#include <pthread.h>

// A note is something that is known of an object, in a table beside it.
enum kind { WEAK, RETAINED, ASSIGNED, DEALLOCATING };
struct note { id owner; enum kind kind; const void *key; id value; struct note *next; };

static struct note *buckets[1 << 16];
static pthread_mutex_t lock = PTHREAD_RECURSIVE_MUTEX_INITIALIZER_NP;

static void unlock(int *unused) { pthread_mutex_unlock(&lock); }
#define LOCK_UNTIL_RETURN __attribute__((cleanup(unlock), unused)) int locked = pthread_mutex_lock(&lock)

#define ANY_KEY ((void *)-1)
#define THIS_THREAD ((void *)pthread_self())
#define ASSOCIATED (1 << RETAINED | 1 << ASSIGNED)

// The link to an object's note of one of some kinds, or else the last link of its bucket.
static struct note **find(id owner, int kinds, const void *key) {
  struct note **link = &buckets[(uintptr_t)owner / 16 % COUNT(buckets)];
  while (*link && !((*link)->owner == owner && kinds >> (*link)->kind & 1 && (key == ANY_KEY || (*link)->key == key)))
    link = &(*link)->next;
  return link;
}

static void add(struct note note) {
  struct note **end = find(note.owner, 0, NULL);
  *end = malloc(sizeof note);
  **end = note;
}

// Removes a note and returns it. Its owner is nil if there was none.
static struct note take(id owner, int kinds, const void *key) {
  LOCK_UNTIL_RETURN;
  struct note **link = find(owner, kinds, key), *found = *link;
  if (!found) return (struct note){0};
  struct note note = *found;
  *link = note.next;
  free(found);
  return note;
}

static BOOL isDeallocating(id object) {
  LOCK_UNTIL_RETURN;
  return *find(object, 1 << DEALLOCATING, THIS_THREAD) != NULL;
}

// Weak references.

id DARWIN(objc_storeWeakOrNil)(id *place, id object) {
  LOCK_UNTIL_RETURN;
  take(*place, 1 << WEAK, place);
  *place = isDeallocating(object) ? nil : object;
  if (*place) add((struct note){object, WEAK, place});
  return *place;
}

id DARWIN(objc_storeWeak)(id *place, id object) {
  if (DARWIN(objc_storeWeakOrNil)(place, object) != object) die("cannot form a weak reference to %p, which is being deallocated", object);
  return object;
}

id DARWIN(objc_initWeak)(id *place, id object) {
  *place = nil;
  return DARWIN(objc_storeWeak)(place, object);
}

id DARWIN(objc_initWeakOrNil)(id *place, id object) {
  *place = nil;
  return DARWIN(objc_storeWeakOrNil)(place, object);
}

void DARWIN(objc_destroyWeak)(id *place) { DARWIN(objc_storeWeak)(place, nil); }

id DARWIN(objc_loadWeakRetained)(id *place) {
  LOCK_UNTIL_RETURN;
  return [*place retain];
}

id DARWIN(objc_loadWeak)(id *place) { return [DARWIN(objc_loadWeakRetained)(place) autorelease]; }

void DARWIN(objc_copyWeak)(id *to, id *from) {
  LOCK_UNTIL_RETURN;
  DARWIN(objc_initWeak)(to, *from);
}

void DARWIN(objc_moveWeak)(id *to, id *from) {
  DARWIN(objc_copyWeak)(to, from);
  DARWIN(objc_destroyWeak)(from);
}

@implementation NSObject (WeakReferences)
- (BOOL)allowsWeakReference { return !isDeallocating(self); }
- (BOOL)retainWeakReference {
  LOCK_UNTIL_RETURN;
  return !isDeallocating(self) && [self retain];
}
- (BOOL)_isDeallocating { return isDeallocating(self); }
- (BOOL)_tryRetain { return [self retainWeakReference]; }
@end

// Associated objects.

static struct note exchange(id owner, const void *key, id value, enum kind kind) {
  LOCK_UNTIL_RETURN;
  struct note old = take(owner, ASSOCIATED, key);
  if (value) add((struct note){owner, kind, key, value});
  return old;
}

void DARWIN(objc_setAssociatedObject)(id owner, const void *key, id value, uintptr_t policy) {
  enum { COPY = 3 };
  value = (policy & COPY) == COPY ? [value copy] : policy ? [value retain] : value;
  struct note old = exchange(owner, key, value, policy ? RETAINED : ASSIGNED);
  if (old.kind == RETAINED) [old.value release];
}

id DARWIN(objc_getAssociatedObject)(id owner, const void *key) {
  LOCK_UNTIL_RETURN;
  struct note *note = *find(owner, ASSOCIATED, key);
  return note ? note->value : nil;
}

void DARWIN(objc_removeAssociatedObjects)(id owner) {
  for (struct note note; (note = take(owner, ASSOCIATED, ANY_KEY)).owner;)
    if (note.kind == RETAINED) [note.value release];
}

// Dying.

static void (*deallocate)(id);
__attribute__((constructor)) static void findDeallocate(void) { deallocate = dlsym(RTLD_NEXT, "NSDeallocateObject"); }

static void zeroWeakReferences(id object) {
  LOCK_UNTIL_RETURN;
  for (struct note note; (note = take(object, 1 << WEAK, ANY_KEY)).owner;) *(id *)note.key = nil;
}

// Whether that was the last reference.
static BOOL dropReference(id object) {
  LOCK_UNTIL_RETURN;
  if (!NSDecrementExtraRefCountWasZero(object)) return NO;
  zeroWeakReferences(object);
  if (!isDeallocating(object)) add((struct note){object, DEALLOCATING, THIS_THREAD});
  return YES;
}

static void release(id self, SEL selector) {
  if (!dropReference(self)) return;
  [self dealloc];
  // Some of GNUstep's objects free themselves, and another thread may have the address by now.
  take(self, 1 << DEALLOCATING, THIS_THREAD);
}

// GNUstep calls this in place of its own, since this library is loaded first.
void NSDeallocateObject(id object) {
  DARWIN(objc_removeAssociatedObjects)(object);
  zeroWeakReferences(object);
  take(object, 1 << DEALLOCATING, THIS_THREAD);
  deallocate(object);
}

void startLifetimes(void) {
  replaceMethod([NSObject class], @selector(release), release);
  replaceMethod([NSObject class], @selector(dealloc), NSDeallocateObject);  // which has GNUstep's inline
}

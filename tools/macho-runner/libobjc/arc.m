// The entry points of clang's "Automatic Reference Counting", and Core Foundation's like them.
// Those for weak references are in lifetimes.m, and those for pools in pools.m.
#include "libobjc.h"

#include <Block.h>

id DARWIN(objc_retain)(id object) { return [object retain]; }
void DARWIN(objc_release)(id object) { [object release]; }
id DARWIN(objc_autorelease)(id object) { return [object autorelease]; }
id DARWIN(objc_retainAutorelease)(id object) { return [[object retain] autorelease]; }
id DARWIN(objc_retainBlock)(id block) { return _Block_copy(block); }
id DARWIN(objc_unsafeClaimAutoreleasedReturnValue)(id object) { return object; }

// The hand-off that lets a result skip the pool is optional.
ALIAS(objc_retainAutoreleasedReturnValue, objc_retain);
ALIAS(objc_autoreleaseReturnValue, objc_autorelease);
ALIAS(objc_retainAutoreleaseReturnValue, objc_retainAutorelease);

void DARWIN(objc_storeStrong)(id *place, id object) {
  id old = *place;
  *place = [object retain];
  [old release];
}

static id nonNull(id object, const char *function) {
  if (!object) die("%s called with NULL", function);
  return object;
}

id DARWIN(CFRetain)(id object) { return [nonNull(object, "CFRetain") retain]; }
void DARWIN(CFRelease)(id object) { [nonNull(object, "CFRelease") release]; }
id DARWIN(CFAutorelease)(id object) { return [nonNull(object, "CFAutorelease") autorelease]; }
long DARWIN(CFGetRetainCount)(id object) { return [nonNull(object, "CFGetRetainCount") retainCount]; }

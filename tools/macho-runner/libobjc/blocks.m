// Makes blocks objects. libBlocksRuntime leaves room for a class at each isa.
#include "libobjc.h"

#include <Block.h>

extern void *_NSConcreteStackBlock[], *_NSConcreteMallocBlock[], *_NSConcreteGlobalBlock[];

struct block { Class isa; int flags; };
enum { BLOCK_NEEDS_FREE = 1 << 24, GCC_CLASS_SIZE = 13 * sizeof(void *) };

// Retaining a block on the stack must not move it.
static void *retainBlock(struct block *self) { return self->flags & BLOCK_NEEDS_FREE ? _Block_copy(self) : self; }

static void defineBlockClass(void *storage, const char *name) {
  Class class = memcpy(storage, objc_allocateClassPair([NSObject class], name, 0), GCC_CLASS_SIZE);
  class_addMethod(class, @selector(retain), (IMP)retainBlock, "@@:");
  class_addMethod(class, @selector(release), (IMP)_Block_release, "v@:");
  class_addMethod(class, @selector(copy), (IMP)_Block_copy, "@@:");
  class_addMethod(class, @selector(copyWithZone:), (IMP)_Block_copy, "@@:^v");
  objc_registerClassPair(class);
}

void startBlocks(void) {
  defineBlockClass(_NSConcreteStackBlock, "__NSStackBlock__");
  defineBlockClass(_NSConcreteMallocBlock, "__NSMallocBlock__");
  defineBlockClass(_NSConcreteGlobalBlock, "__NSGlobalBlock__");
}

// The other side of the runtime's tests: what Foundation itself does not do.
#import <Foundation/Foundation.h>
#include <Block.h>
#include <objc/runtime.h>
#include <pthread.h>

@protocol FXListener <NSObject>
- (NSRect)grow:(NSRect)rect by:(double)amount;
@optional
- (long)count;
@end

static long liveObjects, finallyRuns;

@interface FXThing : NSObject {
  id listener;  // not retained, as delegates are not
  long (^saved)(long);
}
@end

// GCC's runtime knows only the protocols that a class adopts.
@interface FXAdopter : NSObject <FXListener>
@end

@implementation FXAdopter
- (NSRect)grow:(NSRect)rect by:(double)amount { return rect; }
@end

static void *runBlock(void *block) {
  ((void (^)(void))block)();
  return NULL;
}

@implementation FXThing
+ (long)live { return liveObjects; }
+ (long)finallyRuns { return finallyRuns; }
+ (NSString *)kind { return @"thing"; }
+ (Protocol *)listenerProtocol { return @protocol(FXListener); }
+ (Ivar)listenerVariable { return class_getInstanceVariable(self, "listener"); }
+ (const char *)nameOfVariable:(Ivar)variable { return ivar_getName(variable); }
+ (void *)samePointer:(void *)pointer { return pointer; }

- (id)init {
  __sync_fetch_and_add(&liveObjects, 1);
  return [super init];
}

- (void)dealloc {
  __sync_fetch_and_sub(&liveObjects, 1);
  if ([listener respondsToSelector:@selector(count)]) [listener count];
  if (saved) Block_release(saved);
  [super dealloc];
}

- (long)add:(long)a to:(long)b { return a + b; }
- (float)half:(float)value { return value / 2; }
- (int)minusOne { return -1; }
- (NSRect)frame { return NSMakeRect(1, 2, 3, 4); }
- (NSString *)name { return @"thing"; }
- (id)same:(id)object { return object; }
- (void)setListener:(id)object { listener = object; }
- (NSRect)askListener { return [listener grow:[self frame] by:0.5]; }

- (void)save:(long (^)(long))block { saved = Block_copy(block); }
- (long)callSaved:(long)value { return saved(value); }
- (NSRect)map:(NSRect (^)(NSRect, float))block { return block([self frame], 10); }
- (long (^)(long))adder:(long)amount {
  return [(id)Block_copy(^(long value) { return value + amount; }) autorelease];
}
- (void)lend:(void (^)(long (^)(long)))block amount:(long)amount {
  block(^(long value) { return value * amount; });
}
- (void)onNewThread:(void (^)(void))block {
  pthread_t thread;
  pthread_create(&thread, NULL, runBlock, block);
  pthread_join(thread, NULL);
}

- (void)throw:(id)object {
  @try {
    @throw object;
  } @finally {
    finallyRuns++;
  }
}
@end

long FXApply(long (*function)(long), long value) { return function(value); }
const long FXAnswer = 42;

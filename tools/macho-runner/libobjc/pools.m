// Autorelease pools. As on a Mac, an object that is autoreleased with no pool waits for its thread's exit.
#include "libobjc.h"

// Apple's token for a thread's outermost pool is this number, and no address.
#define OUTERMOST ((void *)1)

static __thread NSAutoreleasePool *outermost;

void *DARWIN(objc_autoreleasePoolPush)(void) {
  if ([NSAutoreleasePool currentPool]) return [NSAutoreleasePool new];
  outermost = [NSAutoreleasePool new];
  return OUTERMOST;
}

void DARWIN(objc_autoreleasePoolPop)(void *token) {
  if (token != OUTERMOST) return [(id)token release];
  if (!outermost) die("a pool was popped on a thread that did not push it");
  [outermost release];
  outermost = nil;
}

static IMP addToPool;

// GNUstep drains the pools that a thread leaves, but it makes none unasked.
static id autorelease(id self, SEL selector) {
  if (![NSAutoreleasePool currentPool]) [NSAutoreleasePool new];
  return addToPool(self, selector);
}

void startPools(void) { addToPool = replaceMethod([NSObject class], @selector(autorelease), autorelease); }

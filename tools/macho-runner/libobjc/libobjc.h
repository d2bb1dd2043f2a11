// Apple's libobjc and libdispatch, over GCC's runtime and GNUstep.
#pragma once
#include "../runner.h"

#import <Foundation/Foundation.h>
#include <objc/message.h>
#include <objc/runtime.h>
#include <objc/thr.h>

// Apple marks a tagged pointer in the lowest bit on amd64, and in the highest on arm64.
#ifdef __aarch64__
static inline BOOL isTagged(const void *object) { return (intptr_t)object < 0; }
#else
static inline BOOL isTagged(const void *object) { return (uintptr_t)object & 1; }
#endif

// The ordinary object that answers for a tagged pointer. Any other object is its own.
id untagged(id object);

// What stands in for a method that the program sends, or NULL.
IMP taggingMethod(id receiver, SEL selector);
IMP variadicMethod(SEL selector);

// Gives a class another method, and returns the one that it had.
IMP replaceMethod(Class class, SEL selector, void *method);

void startBlocks(void);
void startLifetimes(void);
void startPools(void);
void startQueues(void);
void startTagging(void);
void startVariadics(void);

id DARWIN(objc_retain)(id object);
id DARWIN(objc_autorelease)(id object);
void DARWIN(objc_release)(id object);
void DARWIN(objc_removeAssociatedObjects)(id owner);

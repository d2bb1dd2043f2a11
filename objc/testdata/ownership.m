// Each way in which an object can change hands, and a count of each object's deallocs.
#import <Foundation/Foundation.h>
#include <Block.h>

#define MOST_TRACKED (1 << 18)

static long made, live, peak, offMain;
static char deallocs[MOST_TRACKED];

@protocol OWWatcher <NSObject>
- (id)saw:(id)object;
@end

@interface OWItem : NSObject <NSCopying, OWWatcher> {
 @public
  long serial, cancels;
  id child, watcher;  // the watcher is not retained, as delegates are not
  char *bytes;
}
@end

@implementation OWItem
+ (long)made { return __sync_fetch_and_add(&made, 0); }
+ (long)live { return __sync_fetch_and_add(&live, 0); }
+ (long)takePeak { return __sync_lock_test_and_set(&peak, 0); }
+ (long)deallocsOf:(long)serial { return __sync_fetch_and_add(&deallocs[serial % MOST_TRACKED], 0); }

- (id)init {
  serial = __sync_fetch_and_add(&made, 1);
  deallocs[serial % MOST_TRACKED] = 0;
  long now = __sync_add_and_fetch(&live, 1);
  if (now > peak) peak = now;
  return [super init];
}

- (id)initWithSize:(long)size {
  bytes = memset(malloc(size), 'x', size);
  return [self init];
}

- (id)initAsAnother {
  [[self init] release];
  return [OWItem new];
}

- (id)initFailing {
  [[self init] release];
  return nil;
}

- (void)dealloc {
  [watcher saw:self];
  __sync_fetch_and_add(&deallocs[serial % MOST_TRACKED], 1);
  [child release];
  free(bytes);
  __sync_fetch_and_sub(&live, 1);
  [super dealloc];
}

+ (id)item { return [[self new] autorelease]; }
- (id)copyWithZone:(NSZone *)zone { return [OWItem new]; }
- (long)serial { return serial; }
- (void)cancel { cancels++; }
- (long)cancels { return cancels; }
- (long)litter { return [[OWItem item] serial]; }
- (id)same:(id)object { return [[object retain] autorelease]; }
- (void)setChild:(id)object { [child autorelease], child = [object retain]; }
- (id)child { return child; }
- (void)consume:(id)object { [object release]; }
- (NSArray *)pair { return [NSArray arrayWithObjects:[OWItem item], self, nil]; }
- (void)getItem:(id *)item { if (item) *item = [OWItem item]; }
- (void)getOwnedItem:(id *)item { *item = [OWItem new]; }
- (void)swap:(id *)two { id first = two[0]; two[0] = two[1], two[1] = first; }
- (BOOL)failWithError:(NSError **)error {
  *error = [NSError errorWithDomain:@"OW" code:7 userInfo:nil];
  return NO;
}
- (const char *)text { return [[NSString stringWithFormat:@"item %d", 7] UTF8String]; }
- (char *)ownedText { return strdup("owned"); }
- (void *)scratch { return [[OWItem item] self]; }
- (id)throwAfterLitter { [self litter]; @throw [NSException exceptionWithName:@"OW" reason:@"thrown" userInfo:nil]; }

- (id)through:(id (^)(id))block { return block([OWItem item]); }
- (void)give:(id (^)(id))block { [block([OWItem new]) release]; }
- (id)outOf:(void (^)(id *))block {
  id item = (id)8;  // callers need not initialise it
  block(&item);
  return item;
}
- (void)setWatcher:(id)object { watcher = object; }
- (id)saw:(id)object { return nil; }
- (id)askWatcher { return [watcher saw:[OWItem item]]; }
@end

#ifndef __APPLE__
unsigned long CFStringGetTypeID(void) { return 7; }
unsigned long CFGetTypeID(id object) { return [object isKindOfClass:[NSString class]] ? 7 : 1; }
#endif

// On GNUstep, weak references and delegates send each release of an OWItem through Go.
@interface OWCheap : NSObject
@end

@implementation OWCheap
+ (id)item {
  long now = __sync_add_and_fetch(&live, 1);
  if (now > peak) peak = now;
  return [[self new] autorelease];
}
- (void)dealloc {
  __sync_fetch_and_sub(&live, 1);
  [super dealloc];
}
@end

// As much of AppKit as the runtime knows of, so that these tests need no screen.
@interface NSResponder : OWItem
@end

@implementation NSResponder
+ (long)deallocsOffMain { return offMain; }
- (NSArray *)subviews { return child ? [NSArray arrayWithObject:child] : nil; }
- (void)dealloc {
  if (![NSThread isMainThread]) __sync_fetch_and_add(&offMain, 1);
  [super dealloc];
}
@end

@interface NSWindow : NSResponder {
  BOOL isVisible, isKeptWhenClosed;
}
@end

static id lastShown;

@implementation NSWindow
+ (void)closeLastShown { [lastShown performSelector:@selector(close)]; }
- (id)windowController { return watcher; }
- (id)contentView { return child; }
- (BOOL)isVisible { return isVisible; }
- (BOOL)isMiniaturized { return NO; }
- (void)setReleasedWhenClosed:(BOOL)releases { isKeptWhenClosed = !releases; }
- (void)show { isVisible = YES, lastShown = self; }
- (void)close {
  [[NSNotificationCenter defaultCenter] postNotificationName:@"NSWindowWillCloseNotification" object:self];
  isVisible = NO;
  if (!isKeptWhenClosed) [self release];
}
@end

@interface NSStatusItem : OWItem
@end

@implementation NSStatusItem
+ (void)removeLastShown { [lastShown setChild:nil]; }
- (void)show { [self setChild:[NSNull null]], lastShown = self; }
- (id)statusBar { return child; }
@end

#import <Foundation/Foundation.h>
#include <string.h>

static int alive, faults;
int XYAlive(void) { return alive; }
int XYFaults(void) { return faults; }

// Its memory is never freed, so that a release too many is counted and is no crash.
@interface XYCounted : NSObject {
  int references;
}
@end
@implementation XYCounted
+ (id)allocWithZone:(NSZone *)zone {
  XYCounted *object = [super allocWithZone:zone];
  object->references = 1;
  __sync_fetch_and_add(&alive, 1);
  return object;
}
- (id)retain {
  if (__sync_fetch_and_add(&references, 1) <= 0) faults++;
  return self;
}
- (oneway void)release {
  int left = __sync_sub_and_fetch(&references, 1);
  if (left == 0) __sync_fetch_and_sub(&alive, 1);
  if (left < 0) faults++;
}
@end

@interface XYThing : XYCounted
@end
@implementation XYThing
@end
unsigned long XYThingGetTypeID(void) { return 7; }
unsigned long CFGetTypeID(id object) { return [object isKindOfClass:[XYThing class]] ? 7 : 1; }
id XYThingCreateMutable(void) { return [XYThing new]; }
id XYThingLookup(void) { return [XYThing new]; }
id XYThingGetTemporary(void) { return [[XYThing new] autorelease]; }
id XYThingRetain(id thing) { return [thing retain]; }
void XYThingRelease(id thing) { [thing release]; }
void XYThingSwallow(id thing) { [thing release]; }
int XYThingCopyInto(id *thing) { return *thing = [XYThing new], 0; }
BOOL XYThingCheck(id thing, id *error) {
  if (!thing) *error = [[NSError alloc] initWithDomain:@"XY" code:4 userInfo:nil];
  return thing != nil;
}
// No object: a message to it would crash.
void *XYCursorCreate(void) { return memset(malloc(16), 0xff, 16); }
char *xy_copy_description(void) { return strdup("described"); }

static const char *held;
void XYHoldTextNoCopy(const char *text) { held = text; }
const char *XYHeldText(void) { return held; }
NSString *const XYModeAll = @"all";
BOOL XYIsModeAll(NSString *mode) { return mode == XYModeAll; }
BOOL XYIsQueue(id queue) { return queue != nil; }

// Three spare references keep a string alive, so that its count can be read.
static id pad(id object) { return [[[object retain] retain] retain]; }
static int countOf(id object) { return (int)[object retainCount] - 3; }
static id handedOver(void) { return pad([[NSMutableString alloc] initWithString:@"handed over"]); }

@protocol XYSinkDelegate
- (void)drain:(NSString *)text;
- (id)newBench;
@end

@interface XYBench : XYCounted
@end
@implementation XYBench
- (int)lend:(id (^)(void))block {
  NSAutoreleasePool *pool = [NSAutoreleasePool new];
  id text = pad(block());
  [pool release];
  return countOf(text);
}
- (int)mint:(id (^)(void))block { return [self lend:block]; }
- (int)mintInline:(id (^)(void))block { return [self lend:block]; }
- (int)drain:(void (^)(id))block {
  id text = handedOver();
  block(text);
  return countOf(text);
}
- (int)feed:(id<XYSinkDelegate>)sink {
  id text = handedOver();
  [sink drain:text];
  return countOf(text);
}
- (void)order:(id)sink {
  if ([sink respondsToSelector:@selector(newBench)]) [[sink newBench] release];
  else faults++;
}
- (id)proposeTo:(id)reviewer {
  id proposal = self, other = (id)8;  // only an inout variable need be initialised
  [reviewer review:&proposal instead:&other];
  return proposal;
}
- (void)take:(id)other { [other release]; }
- (void)vanish { [self release]; }
- (id)spare { return [[XYBench new] autorelease]; }
- (id)copyPair { return [[NSArray alloc] initWithObjects:[self spare], [self spare], nil]; }
- (void)getSpare:(id *)spare { *spare = [self spare]; }
- (void)getSpares:(id *)spares count:(NSUInteger)count {
  while (count--) spares[count] = [self spare];
}
- (BOOL)isGiven:(id)items table:(id)table then:(void (^)(void))block {
  block();
  return items && table;
}
- (id)texture { return self; }
- (int)size { return 12; }
- (int)sizeOf:(XYBench *)resource { return [resource size]; }
- (BOOL)fitsBench:(id)bench error:(NSError **)error {
  if (!bench) *error = [NSError errorWithDomain:@"XY" code:3 userInfo:nil];
  return bench != nil;
}
@end

@interface XYPanel : NSObject
@end
@implementation XYPanel
- (void)show {}
- (void)post {}
@end
@interface XYDialog : XYPanel
@end
@implementation XYDialog
- (void)ask {}
@end
@interface XYTray : NSObject
@end
@implementation XYTray
- (void)open {}
- (void)ping {}
@end

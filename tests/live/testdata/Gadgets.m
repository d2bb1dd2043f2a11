#import "Gadgets/Gadgets.h"
#include <Block.h>
#include <objc/runtime.h>
#include <pthread.h>

NSString *const GDGreeting = @"hello";

GDMixed GDMixedScale(GDMixed mixed, float factor) {
  return (GDMixed){mixed.ratio * factor, mixed.count * factor, mixed.weight * factor};
}

GDFlags GDFlagsAdvance(GDFlags flags) {
  return (GDFlags){!flags.ready, flags.level - 1, flags.serial + 1};
}

unsigned int GDBitsWhole(GDBits bits) { return bits.whole; }
double GDApply(double (*function)(double, int), double value) { return function(value, -3); }

@interface GDPart : NSObject <OS_gd_part>
@end
@implementation GDPart
@end
@interface GDWheel : GDPart <OS_gd_wheel>
@end
@implementation GDWheel
@end

gd_part_t gd_part_create(void) { return [GDPart new]; }
gd_wheel_t gd_wheel_create(void) { return [GDWheel new]; }
void gd_part_visit(gd_part_t part, void (^visitor)(gd_part_t)) { visitor(part); }
void gd_release(gd_part_t part) { [part release]; }

static NSInteger liveCount;

static unsigned long dirtyYes(id self, SEL _cmd) { return 0xDEADBEEFCAFE0001; }
static unsigned long dirtyNo(id self, SEL _cmd) { return 0xDEADBEEFCAFEFF00; }

static void *runBlock(void *block) {
  ((void (^)(double))block)(2.5);
  return NULL;
}

// GCC's runtime cannot add instance variables in an implementation, so they are in
// a structure of their own, and the header stays as Apple would write it.
typedef struct {
  id delegate;
  NSString *tag;
  NSArray *names;
  NSInteger (^counter)(NSInteger);
} Fields;

#define FIELDS ((Fields *)object_getIndexedIvars(self))

@implementation GDGadget

+ (void)initialize {
  class_addMethod(self, @selector(isOn), (IMP)dirtyYes, "c@:");
  class_addMethod(self, @selector(isOff), (IMP)dirtyNo, "c@:");
}

+ (id)allocWithZone:(NSZone *)zone {
  __sync_fetch_and_add(&liveCount, 1);
  return NSAllocateObject(self, sizeof(Fields), zone);
}

- (void)dealloc {
  __sync_fetch_and_sub(&liveCount, 1);
  self.tag = nil;
  self.names = nil;
  self.counter = nil;
  [super dealloc];
}

+ (NSInteger)liveCount { return liveCount; }

+ (instancetype)listOf:(id)first, ... {
  NSMutableArray *names = [NSMutableArray array];
  va_list rest;
  va_start(rest, first);
  for (id name = first; name; name = va_arg(rest, id)) [names addObject:name];
  va_end(rest);
  GDGadget *gadget = [[self new] autorelease];
  gadget.names = names;
  return gadget;
}

- (id)delegate { return FIELDS->delegate; }
- (NSString *)tag { return FIELDS->tag; }
- (NSArray *)names { return FIELDS->names; }
- (NSInteger (^)(NSInteger))counter { return FIELDS->counter; }
- (void)setDelegate:(id)delegate { FIELDS->delegate = delegate; }

- (void)setTag:(NSString *)tag {
  [FIELDS->tag release];
  FIELDS->tag = [tag copy];
}

- (void)setNames:(NSArray *)names {
  [FIELDS->names release];
  FIELDS->names = [names copy];
}

- (void)setCounter:(NSInteger (^)(NSInteger))counter {
  if (FIELDS->counter) Block_release(FIELDS->counter);
  FIELDS->counter = counter ? Block_copy(counter) : NULL;
}

- (NSRect)frame { return NSMakeRect(1.5, 2.5, 3.5, 4.5); }
- (void)drawRect:(NSRect)rect { self.tag = [NSString stringWithFormat:@"drew %g", rect.size.height]; }
- (void)redraw { [self drawRect:[self frame]]; }
- (NSRect)moveTo:(NSRect)frame { return [self.delegate gadget:self willMoveTo:frame speed:0.5]; }
- (CGFloat)areaOf:(NSRect)rect { return rect.size.width * rect.size.height; }
- (GDMask)invert:(GDMask)mask { return ~mask; }

- (NSString *)title {
  BOOL asks = [self.delegate respondsToSelector:@selector(titleForGadget:)];
  return asks ? [self.delegate titleForGadget:self] : @"untitled";
}

- (NSString *)spill:(char)a b:(short)b c:(int)c d:(long)d e:(char)e f:(short)f g:(char)g h:(int)h
              first:(NSRect)first second:(NSRect)second last:(float)last {
  return [NSString stringWithFormat:@"%d %d %d %ld %d %d %d %d %g %g %g", a, b, c, d, e, f, g, h,
                                    first.origin.x, second.size.height, last];
}

- (BOOL)saveTo:(NSURL *)url error:(NSError **)error {
  NSDictionary *info = [NSDictionary dictionaryWithObject:@"The disk is away." forKey:NSLocalizedDescriptionKey];
  // Cocoa may set the error on success too; only the result counts.
  if (error && ([url isFileURL] || [[url scheme] isEqual:@"http"]))
    *error = [NSError errorWithDomain:@"GDErrorDomain" code:-7 userInfo:info];
  return [url isFileURL];
}

- (GDGadget *)partner { return nil; }

- (NSDictionary *)encode:(NSArray *)words {
  NSMutableDictionary *encoded = [NSMutableDictionary dictionary];
  for (NSString *word in words) [encoded setObject:[word dataUsingEncoding:NSUTF8StringEncoding] forKey:word];
  return encoded;
}

- (NSDictionary *)byContents:(NSDictionary *)contents {
  NSMutableDictionary *inverse = [NSMutableDictionary dictionary];
  for (NSURL *url in contents) [inverse setObject:url forKey:[contents objectForKey:url]];
  return inverse;
}

- (id)newBuffer { return [GDGadget new]; }
- (id)newlineSet { return [[GDGadget new] autorelease]; }
- (GDGadget *)spare { return [GDGadget new]; }

- (NSArray *)copyParts {
  GDGadget *part = [GDGadget new];
  part.tag = @"part";
  NSArray *parts = [[NSArray alloc] initWithObjects:&part count:1];
  [part release];
  return parts;
}

- (void)each:(void (^)(id, BOOL *))block {
  BOOL stop = NO;
  for (NSUInteger i = 0; !stop && i < [self.names count]; i++) block([self.names objectAtIndex:i], &stop);
}

- (GDMixed)transform:(GDMixed (^)(GDMixed, NSRect))block { return block((GDMixed){0.5, 2, 8}, [self frame]); }

- (void)ask:(void (^)(NSString *, void (^)(NSString *)))block {
  block(@"name?", ^(NSString *answer) { self.tag = answer; });
}

- (void)onNewThread:(void (^)(double))block {
  pthread_t thread;
  pthread_create(&thread, NULL, runBlock, block);
  pthread_join(thread, NULL);
}

@end

@implementation NSString (Gadgets)
- (NSString *)gadgetName { return [self stringByAppendingString:@" gadget"]; }
@end

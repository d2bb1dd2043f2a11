// A framework with what the live tests need and GNUstep lacks.
#import <Foundation/Foundation.h>

#pragma clang assume_nonnull begin

typedef struct GDMixed {
  float ratio;
  int count;
  double weight;
} GDMixed;

typedef struct GDFlags {
  unsigned int ready : 1;
  int level : 5;
  unsigned int serial : 20;
} GDFlags;

typedef union GDBits {
  float real;
  unsigned int whole;
} GDBits;

typedef enum GDMask : unsigned long { GDMaskFirst = 1, GDMaskAny = ~0UL } GDMask;

#define GDLimit (1 << 4)

extern NSString *const GDGreeting;

GDMixed GDMixedScale(GDMixed mixed, float factor);
GDFlags GDFlagsAdvance(GDFlags flags);
unsigned int GDBitsWhole(GDBits bits);
double GDApply(double (*function)(double, int), double value);
/// Declared, but in no library.
void GDFutureFunction(void);

/// As <os/object.h> declares an object, and a kind of it.
@protocol OS_gd_part <NSObject>
@end
typedef NSObject<OS_gd_part> *gd_part_t;
@protocol OS_gd_wheel <OS_gd_part>
@end
typedef NSObject<OS_gd_wheel> *gd_wheel_t;

gd_part_t gd_part_create(void) __attribute__((ns_returns_retained));
gd_wheel_t gd_wheel_create(void) __attribute__((ns_returns_retained));
void gd_part_visit(gd_part_t part, void (^visitor)(gd_part_t part));
void gd_release(gd_part_t part);

@class GDGadget;

@protocol GDGadgetDelegate <NSObject>
- (NSRect)gadget:(GDGadget *)gadget willMoveTo:(NSRect)frame speed:(float)speed;
@optional
- (NSString *)titleForGadget:(GDGadget *)gadget;
@end

@interface GDGadget : NSObject
+ (NSInteger)liveCount;
+ (instancetype)listOf:(id)first, ... __attribute__((sentinel(0, 1)));

@property(nonatomic, assign, nullable) id<GDGadgetDelegate> delegate;
@property(nonatomic, copy, nullable) NSString *tag;
@property(nonatomic, copy, nullable) NSArray<NSString *> *names;
@property(nonatomic, copy, nullable) NSInteger (^counter)(NSInteger);

/// These two leave junk in the result register, above the low byte.
- (BOOL)isOn;
- (BOOL)isOff;
- (NSRect)frame;
- (void)drawRect:(NSRect)rect;
/// Sends drawRect: with the frame.
- (void)redraw;
- (NSRect)moveTo:(NSRect)frame;
- (NSString *)title;
- (CGFloat)areaOf:(NSRect)rect;
- (GDMask)invert:(GDMask)mask;
/// Takes more integers and more floats than there are registers for.
- (NSString *)spill:(char)a b:(short)b c:(int)c d:(long)d e:(char)e f:(short)f g:(char)g h:(int)h
              first:(NSRect)first second:(NSRect)second last:(float)last;

/// Succeeds for a file: URL, fails with an error for http:, and without one for the rest.
- (BOOL)saveTo:(NSURL *)url error:(NSError **)error;
/// Returns nil, whatever it declares.
- (GDGadget *)partner;
- (NSDictionary<NSString *, NSData *> *)encode:(NSArray<NSString *> *)words;
- (NSDictionary<NSData *, NSURL *> *)byContents:(NSDictionary<NSURL *, NSData *> *)contents;

- (id)newBuffer;
- (id)newlineSet;
- (GDGadget *)spare __attribute__((ns_returns_retained));
- (NSArray<GDGadget *> *)copyParts;

- (void)each:(void (^)(id item, BOOL *stop))block;
- (GDMixed)transform:(GDMixed (^)(GDMixed mixed, NSRect frame))block;
- (void)ask:(void (^)(NSString *question, void (^reply)(NSString *answer)))block;
- (void)onNewThread:(void (^)(double value))block;

/// Declared, but not implemented.
- (void)futureMethod;
@end

/// Declared, but in no library.
@interface GDFutureGadget : NSObject
@end

@interface NSString (Gadgets)
- (NSString *)gadgetName;
@end

#pragma clang assume_nonnull end

#import <Foundation/Foundation.h>

NS_ASSUME_NONNULL_BEGIN

@class MKView;
@protocol MKElsewhere;

@protocol MKViewDelegate <NSObject>
- (void)viewDidLoad:(MKView *)view __attribute__((deprecated("It is not @optional.")));
@optional
- (BOOL)viewShouldClose:(MKView *)view;
@property (readonly) NSInteger rank;
#if 0
@required
#endif
+ (void)prepare;
@required
- (void)viewDidClose;
@end

/*!
 @class MKView
 @abstract A rectangle on the screen.
 @discussion It draws
 itself.
 */
AVAILABLE(macos, introduced = 10.15) AVAILABLE(ios, introduced = 13)
__attribute__((objc_runtime_name("_MKViewImpl")))
@interface MKView : NSObject <NSObject> {
  int _private;
}
- (instancetype)init __attribute__((unavailable));
/**
 * Visits the @c children.
 * @param block Called for
 *   each child.
 * @return How many were visited.
 */
- (NSUInteger)each:(void (NS_NOESCAPE ^)(id child, BOOL *stop))block;
- (void)nest:(nullable void (^)(void (^done)(NSArray<NSString *> *_Nullable names), int))block;
- (void)mix:(float)a :(float)b;
- (void)setMatrix:(const float[_Nonnull 16])matrix corners:(const double[4])corners;
- (id)makeBuffer __attribute__((ns_returns_retained));
+ (instancetype)viewWithViews:(MKView *)first, ... __attribute__((sentinel));
- (void)log:(NSString *)format arguments:(va_list)arguments;
- (BOOL)chmod:(mode_t)mode size:(size_t)size;
- (void)flush AVAILABLE(macos, introduced = 10.15, deprecated = 12.3, message = "Use -draw.");
- (void)soon AVAILABLE(macos, introduced = 11, deprecated = 100000);
- (void)vibrate AVAILABLE(macos, unavailable);
- (void)title;
+ (void)title;
// Whether it is drawn.
@property (nonatomic, getter=isHidden) BOOL hidden;
@property (class, readonly, strong, nullable) __kindof MKView *focus;
@property (weak, nullable, setter=adopt:) id<MKViewDelegate> delegate;
@property (copy, null_resettable) void (^handler)(NSInteger code);
@property (readonly) NSInteger used;
@end

@interface MKView ()
@property NSInteger used;
@end

AVAILABLE(macos, introduced = 14)
@interface MKView (Printing) <MKViewDelegate>
- (void)print;
- (void)mix:(float)a :(float)b;
@end

@interface MKList<__covariant Item : MKView *, Key> : NSArray <Item>
- (nullable Item)itemForKey:(Key)key;
@end

@interface NSArray <Element> (MKDrawing)
/// Added by MockKit.
- (Element)mk_topmost;
@end

@interface NSObject (MKObserving)
- (void)mk_changed;
@end

NS_ASSUME_NONNULL_END

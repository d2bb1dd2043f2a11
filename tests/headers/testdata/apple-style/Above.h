// In the style of the header that Swift writes for a framework.
#import <Core/Core.h>

#define MAIN_ACTOR __attribute__((swift_attr("@MainActor")))

void XYPrefer(XYSuite suite);

SWIFT_NAME("_TtP5Above7XYChild_")
@protocol XYChild <XYParent>
- (void)grow;
@end

MAIN_ACTOR SWIFT_NAME("_TtC5Above7XYPanel") __attribute__((objc_subclassing_restricted))
@interface XYPanel : NSObject
- (nonnull instancetype)initWithTitle:(NSString *_Nonnull)title
    __attribute__((objc_designated_initializer));
- (nonnull instancetype)init __attribute__((unavailable));
+ (nonnull instancetype)new __attribute__((deprecated("-init is unavailable")));
- (void)show;
- (int)rank __attribute__((swift_attr("nonisolated")));
@end

@interface XYLoosePanel : NSObject
- (nonnull instancetype)init __attribute__((unavailable));
@end

MAIN_ACTOR
@interface XYStore (Above_Swift)
+ (void)redraw;
@end

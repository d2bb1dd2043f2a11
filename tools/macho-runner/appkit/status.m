// Status items, which GNUstep declares and does not show. Each is a button in a window of its own.
#import <AppKit/AppKit.h>

@interface ShownStatusItem : NSStatusItem {
  NSWindow *window;
}
@end

@implementation ShownStatusItem
- (id)init {
  NSRect frame = NSMakeRect(0, 0, 100, 22);
  window = [[NSWindow alloc] initWithContentRect:frame styleMask:0 backing:NSBackingStoreBuffered defer:NO];
  [window setTitle:@"Status item"];
  [window setContentView:[[[NSButton alloc] initWithFrame:frame] autorelease]];
  [window orderFront:nil];
  return self;
}

// As on a Mac, the bar does not retain an item, and one that is released goes away.
- (void)dealloc {
  [window close];
  [super dealloc];
}

- (id)button { return [window contentView]; }
- (NSMenu *)menu { return [[self button] menu]; }
- (void)setMenu:(NSMenu *)menu { [[self button] setMenu:menu]; }
@end

@interface ShowingStatusBar : NSStatusBar
@end

@implementation ShowingStatusBar
- (NSStatusItem *)statusItemWithLength:(CGFloat)length { return [[ShownStatusItem new] autorelease]; }
@end

#pragma clang diagnostic ignored "-Wobjc-protocol-method-implementation"
@implementation NSStatusBar (Apple)
+ (NSStatusBar *)systemStatusBar {
  static NSStatusBar *bar;
  return bar ?: (bar = [ShowingStatusBar new]);
}
@end

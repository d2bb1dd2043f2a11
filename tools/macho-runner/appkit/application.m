// The activation policy, which GNUstep lacks.
#import <AppKit/AppKit.h>

enum { Regular, Accessory, Prohibited };

// Apple's default for a program outside a bundle.
static NSInteger activationPolicy = Prohibited;

@implementation NSApplication (Apple)
- (NSInteger)activationPolicy { return activationPolicy; }
- (BOOL)setActivationPolicy:(NSInteger)policy {
  activationPolicy = policy;
  return YES;
}
@end

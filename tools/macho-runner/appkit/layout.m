// Auto Layout's anchors. A constraint that is activated is recorded where Apple's would be, and never solved.
#import <AppKit/AppKit.h>

id darwin_objc_getAssociatedObject(id owner, const void *key);
void darwin_objc_setAssociatedObject(id owner, const void *key, id value, uintptr_t policy);

@interface Anchor : NSLayoutAnchor {
 @public
  NSView *view;
  NSInteger attribute;
}
@end

@interface Constraint : NSObject {
 @public
  Anchor *first, *second;
  NSInteger relation;
  CGFloat constant;
}
@end

@implementation NSView (Apple)
- (NSMutableArray *)constraints {
  enum { RETAIN = 1 };
  static char key;
  if (!darwin_objc_getAssociatedObject(self, &key)) darwin_objc_setAssociatedObject(self, &key, [NSMutableArray array], RETAIN);
  return darwin_objc_getAssociatedObject(self, &key);
}

- (void)setTranslatesAutoresizingMaskIntoConstraints:(BOOL)translates {}

#define ANCHOR(name, value)                      \
  -(Anchor *)name##Anchor {                      \
    Anchor *anchor = [[Anchor new] autorelease]; \
    anchor->view = self;                         \
    anchor->attribute = value;                   \
    return anchor;                               \
  }
ANCHOR(left, 1) ANCHOR(right, 2) ANCHOR(top, 3) ANCHOR(bottom, 4) ANCHOR(leading, 5) ANCHOR(trailing, 6)
ANCHOR(width, 7) ANCHOR(height, 8) ANCHOR(centerX, 9) ANCHOR(centerY, 10) ANCHOR(lastBaseline, 11) ANCHOR(firstBaseline, 12)
@end

@implementation Constraint
- (NSInteger)firstAttribute { return first->attribute; }
- (NSInteger)secondAttribute { return second ? second->attribute : 0; }
- (NSInteger)relation { return relation; }
- (CGFloat)constant { return constant; }

- (void)setActive:(BOOL)active {
  NSView *holder = second ? [first->view ancestorSharedWithView:second->view] : first->view;
  if (!holder) [NSException raise:NSGenericException format:@"the constraint's views have no common ancestor"];
  if (active) [[holder constraints] addObject:self];
  else [[holder constraints] removeObject:self];
}

- (void)dealloc {
  [first release];
  [second release];
  [super dealloc];
}
@end

static id relate(Anchor *first, NSInteger relation, id second, CGFloat constant) {
  Constraint *constraint = [[Constraint new] autorelease];
  constraint->first = [first retain];
  constraint->second = [second retain];
  constraint->relation = relation;
  constraint->constant = constant;
  return constraint;
}

@implementation Anchor
- (NSLayoutConstraint *)constraintEqualToAnchor:(NSLayoutAnchor *)other constant:(CGFloat)c { return relate(self, 0, other, c); }
- (NSLayoutConstraint *)constraintEqualToConstant:(CGFloat)c { return relate(self, 0, nil, c); }
- (NSLayoutConstraint *)constraintGreaterThanOrEqualToConstant:(CGFloat)c { return relate(self, 1, nil, c); }
- (NSLayoutConstraint *)constraintLessThanOrEqualToConstant:(CGFloat)c { return relate(self, -1, nil, c); }
@end

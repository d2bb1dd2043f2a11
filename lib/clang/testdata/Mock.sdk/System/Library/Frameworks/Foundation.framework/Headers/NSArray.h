#import <Foundation/NSObjCRuntime.h>

@interface NSArray<__covariant ObjectType> : NSObject
- (ObjectType)objectAtIndex:(NSUInteger)index;
@end

#import <Foundation/NSObjCRuntime.h>

@interface NSData : NSObject
@property (readonly) const void *bytes;
@property (readonly) NSUInteger length;
@end

#import <Foundation/NSObjCRuntime.h>

@interface NSAutoreleasePool : NSObject
@end

#import <Foundation/NSData.h>

enum { NSUTF8StringEncoding = 4 };

@interface NSString : NSObject
- (NSData *)dataUsingEncoding:(NSUInteger)encoding;
@end

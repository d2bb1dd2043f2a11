// As much of Foundation as reading Gadgets.h takes, so that the import needs no SDK.
// The bindings get these types from the default database.

typedef _Bool BOOL;
typedef long NSInteger;
typedef unsigned long NSUInteger;
typedef double CGFloat;
typedef struct CGRect { CGFloat x, y, width, height; } CGRect;
typedef CGRect NSRect;

@protocol NSObject
@end
__attribute__((objc_root_class))
@interface NSObject <NSObject>
@end
@interface NSString : NSObject
@end
@interface NSArray<Element> : NSObject
@end
@interface NSDictionary<Key, Value> : NSObject
@end
@class NSData, NSError, NSURL;

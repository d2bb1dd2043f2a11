#import <Foundation/Foundation.h>
#include <status.h>

#if __arm64__
typedef unsigned short XYSuite;
#define XYPageSize 16384
int XYCopyKey(void) __asm__("_XYCopyKey$LEGACYMAC");
#else
typedef unsigned int XYSuite;
#define XYPageSize 4096
int XYCopyKey(void);
#endif

typedef struct {
  char tag;
  XYSuite suite;
} XYState;

typedef enum XYMode : long { XYModeSlow, XYModeFast } XYMode;

#define XYFailed system_error(0x2bc)
#define XYVendorKey CFSTR("007")
#define XYOid 1, 2, 100

OSStatus XYOpen(XYMode mode);
void XYOnIntel(void);
void XYNewUPP(void);

#define SWIFT_NAME(name) __attribute__((objc_runtime_name(name)))

SWIFT_NAME("_TtP4Core8XYParent_")
@protocol XYParent
@end

SWIFT_NAME("_TtC4Core7XYStore")
@interface XYStore : NSObject
@end

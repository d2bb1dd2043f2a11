#import <Foundation/Foundation.h>

/// Where text lies.
typedef NS_ENUM(NSInteger, MKAlignment) {
  /// At the margin.
  MKAlignmentNatural = -1,
  MKAlignmentLeft,
#if __arm64__
  MKAlignmentCenter = 1,
#else
  MKAlignmentCenter = 2,
#endif
  MKAlignmentCurved AVAILABLE(macos, unavailable) AVAILABLE(ios, introduced = 17.0) = 7,
};

/*!
 @enum MKEventMask
 @constant MKEventMaskAny Every event.
 */
typedef NS_OPTIONS(unsigned long long, MKEventMask) {
  MKEventMaskDown = 1ULL << 40,
  MKEventMaskAny = -1,
};

typedef enum { MKSmallA, MKSmallB = 200 } __attribute__((packed)) MKSmall;
typedef enum MKPlain { MKPlainTop = 0xFFFFFFFE } MKPlain;
enum MKWide { MKWideLow = -1, MKWideHigh = 1LL << 40 };
enum { MKFourCC = 'moov' };

typedef NSString *MKName;
extern MKName const MKDidDrawName;
extern MKName const MKNewName AVAILABLE(macos, introduced = 15);
extern MKName const MKUnexportedName;
extern const double MKScale;
extern int MKDebugLevel;
extern id MKApp;
extern NSObject *const MKQueue;

static const float MKThird = 1.0f / 3;
static const unsigned char MKByte = -1;
static const struct { int x, y; } MKOrigin = {0,
                                              -1};
static NSString *const MKGreeting = @"He said \"hi\",\n\tthen left \\ 100%";
static const char MKPadded[16] = "short";

/// The most there can be.
#define MKLimit \
  (MKFourCC + 1)
#define MKWhole 2.0
#define MKInfinite (-__builtin_inf())
#define MKCoreString CFSTR("naïve 😀")
#define MKEmpty @""
#define MKDigits "007"
#define MKAlias MKUnexportedName
#define MKMax(a, b) ((a) > (b) ? (a) : (b))
#define MKNow MKTextWidth("now")
#define MKBegin @try {
#define MKExport extern
#define MKPragma NS_ASSUME_NONNULL_BEGIN
#define MKOid 1, 2, 100
#define MKZed 26
#define MKGone 1
#undef MKGone

#import <Foundation/Foundation.h>

/// A place.
typedef struct _MKPoint {
  double x, y;
} MKPoint, *MKPointPointer;

typedef struct {
  char tag;
  int value;
  unsigned char data[];
} __attribute__((packed)) MKPacked;

#pragma pack(push, 2)
struct MKPacket {
  char kind;
  long long stamp;
};
#pragma pack(pop)

typedef struct {
  unsigned int length : 4, : 0, negative : 1, exponent : 9;
  union {
    int whole;
    float real;
  };
  struct {
    short low, high;
  } spans[2];
  struct MKInner {
    char c;
  } inner;
  enum { MKSideLeft = -1, MKSideRight } side;
  int (*compare)(const void *a, const void *b);
} MKMixed;

typedef union MKEither {
  long number;
  char text[12];
} MKEither;

typedef struct OpaqueMKFont *MKFontRef;
typedef struct {
  int count;
} *MKCounterRef;
typedef void (^MKHandler)(NSString *_Nullable text, unsigned count);
typedef float MKPair[2];
typedef float MKFloat4 __attribute__((ext_vector_type(4)));
typedef int MKInt4 __attribute__((vector_size(16)));
typedef int MKCompareFunction(int a, int b);

extern MKFontRef MKFontLoad(CFStringRef name, const float matrix[6]) __attribute__((cf_returns_retained));
extern void (*MKSignal(int number, void (*handler)(int code, ...)))(int);
extern void MKLog(const char *format, ...) __attribute__((format(printf, 1, 2), noreturn));
extern int MKStat(void) __asm__("_MKStat$INODE64");
extern MKCompareFunction MKCompare;
extern void mkpoint(void);
static inline MKPoint MKMakePoint(double x, double y) { return (MKPoint){x, y}; }

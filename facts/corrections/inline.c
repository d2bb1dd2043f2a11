// What the SDK's inline functions do, where a name or a public specification leaves no doubt.
// Model-written, and not checked against Apple's headers. `tools/default-database.ts bodies`
// compiles it, and calls each function with the types that declared/additions.tsv gives it.
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define FN static inline

typedef uint8_t UInt8, Byte, Boolean, BOOL, MIDIUInteger2, MIDIUInteger4, MIDIUInteger7;
typedef uint16_t UInt16, UniChar;
typedef uint32_t UInt32, UTF32Char;
typedef int32_t SInt32;
typedef uint64_t UInt64, NSUInteger;
typedef int64_t SInt64, NSInteger, CFIndex;
typedef float Float32;
typedef double Float64, CGFloat;

#define BITS(To, value) (((union { __typeof__(value) from; To to; }){value}).to)

// Byte order. Every Mac that Go runs on is little-endian.

#define SWAP(name, bits) FN uint##bits##_t name(uint##bits##_t x) { return __builtin_bswap##bits(x); }
#define KEEP(name, Type) FN Type name(Type x) { return x; }
#define CF_SWAPS(bits)                                  \
  SWAP(CFSwapInt##bits, bits)                           \
  SWAP(CFSwapInt##bits##BigToHost, bits)                \
  SWAP(CFSwapInt##bits##HostToBig, bits)                \
  KEEP(CFSwapInt##bits##LittleToHost, uint##bits##_t)   \
  KEEP(CFSwapInt##bits##HostToLittle, uint##bits##_t)
#define NS_SWAPS(Word, bits)                            \
  SWAP(NSSwap##Word, bits)                              \
  SWAP(NSSwapBig##Word##ToHost, bits)                   \
  SWAP(NSSwapHost##Word##ToBig, bits)                   \
  KEEP(NSSwapLittle##Word##ToHost, uint##bits##_t)      \
  KEEP(NSSwapHost##Word##ToLittle, uint##bits##_t)
CF_SWAPS(16) CF_SWAPS(32) CF_SWAPS(64)
NS_SWAPS(Short, 16) NS_SWAPS(Int, 32) NS_SWAPS(Long, 64) NS_SWAPS(LongLong, 64)

enum { littleEndian = 1 };
FN CFIndex CFByteOrderGetCurrent(void) { return littleEndian; }
FN NSInteger NSHostByteOrder(void) { return littleEndian; }

typedef struct { uint32_t v; } CFSwappedFloat32, NSSwappedFloat;
typedef struct { uint64_t v; } CFSwappedFloat64, NSSwappedDouble;

// Core Foundation's swapped form is big-endian. Foundation's is whatever the caller made it.
#define CF_FLOATS(Word, Float, bits)                                                               \
  FN CFSwappedFloat##bits CFConvert##Word##HostToSwapped(Float x) {                                \
    return (CFSwappedFloat##bits){__builtin_bswap##bits(BITS(uint##bits##_t, x))};                 \
  }                                                                                                \
  FN Float CFConvert##Word##SwappedToHost(CFSwappedFloat##bits x) {                                \
    return BITS(Float, __builtin_bswap##bits(x.v));                                                \
  }
#define NS_FLOATS(Word, Float, bits)                                                               \
  FN NSSwapped##Word NSSwap##Word(NSSwapped##Word x) { return (NSSwapped##Word){__builtin_bswap##bits(x.v)}; } \
  FN NSSwapped##Word NSConvertHost##Word##ToSwapped(Float x) { return BITS(NSSwapped##Word, x); }  \
  FN Float NSConvertSwapped##Word##ToHost(NSSwapped##Word x) { return BITS(Float, x); }            \
  FN NSSwapped##Word NSSwapHost##Word##ToLittle(Float x) { return BITS(NSSwapped##Word, x); }      \
  FN Float NSSwapLittle##Word##ToHost(NSSwapped##Word x) { return BITS(Float, x); }                \
  FN NSSwapped##Word NSSwapHost##Word##ToBig(Float x) { return NSSwap##Word(BITS(NSSwapped##Word, x)); } \
  FN Float NSSwapBig##Word##ToHost(NSSwapped##Word x) { return BITS(Float, NSSwap##Word(x)); }
CF_FLOATS(Float, float, 32) CF_FLOATS(Float32, float, 32)
CF_FLOATS(Double, double, 64) CF_FLOATS(Float64, double, 64)
NS_FLOATS(Float, float, 32) NS_FLOATS(Double, double, 64)

// UTF-16, as the Unicode standard has it.

#define SURROGATES(IsHigh, IsLow, Join)                        \
  FN bool IsHigh(UniChar c) { return (c & 0xFC00) == 0xD800; } \
  FN bool IsLow(UniChar c) { return (c & 0xFC00) == 0xDC00; }  \
  FN UTF32Char Join(UniChar high, UniChar low) { return 0x10000 + (high - 0xD800u << 10) + (low - 0xDC00u); }
SURROGATES(CFStringIsSurrogateHighCharacter, CFStringIsSurrogateLowCharacter, CFStringGetLongCharacterForSurrogatePair)
SURROGATES(UCIsSurrogateHighCharacter, UCIsSurrogateLowCharacter, UCGetUnicodeScalarValueForSurrogatePair)

FN bool CFStringGetSurrogatePairForLongCharacter(UTF32Char c, UniChar *pair) {
  bool needsPair = c > 0xFFFF && c <= 0x10FFFF;
  if (pair && needsPair) pair[0] = 0xD800 + (c - 0x10000 >> 10), pair[1] = 0xDC00 + (c & 0x3FF);
  else if (pair) pair[0] = c;
  return needsPair;
}

// Masks and fields.

typedef uint64_t NSEventType, NSEventMask, NSTouchType, NSTouchTypeMask;
typedef uint32_t CGImageAlphaInfo, CGImageComponentInfo, CGImageByteOrderInfo, CGImagePixelFormatInfo, MPSDataType;
typedef struct { CFIndex domain; SInt32 error; } CFStreamError;
typedef struct { int exponent : 8; unsigned length : 4, isNegative : 1; } NSDecimal;

FN NSEventMask NSEventMaskFromType(NSEventType type) { return 1ull << type; }
FN NSTouchTypeMask NSTouchTypeMaskFromType(NSTouchType type) { return 1ull << type; }
FN NSUInteger CFUserNotificationCheckBoxChecked(CFIndex i) { return 1ull << 8 + i; }
FN NSUInteger CFUserNotificationSecureTextField(CFIndex i) { return 1ull << 16 + i; }
FN NSUInteger CFUserNotificationPopUpSelection(CFIndex n) { return n << 24; }
FN SInt32 CFSocketStreamSOCKSGetErrorSubdomain(const CFStreamError *e) { return e->error >> 16 & 0xFFFF; }
FN SInt32 CFSocketStreamSOCKSGetError(const CFStreamError *e) { return e->error & 0xFFFF; }
FN uint32_t CGBitmapInfoMake(uint32_t alpha, uint32_t component, uint32_t order, uint32_t format) { return alpha | component | order | format; }
FN size_t MPSDataTypeBitsCount(MPSDataType type) { return type & 0xFFFF; }
FN size_t MPSSizeofMPSDataType(MPSDataType type) { return MPSDataTypeBitsCount(type) / 8; }
FN bool NSDecimalIsNotANumber(const NSDecimal *d) { return d->length == 0 && d->isNegative; }

typedef uint32_t CMTagCategory;
typedef uint64_t CMTagValue;
typedef struct { CMTagCategory category; uint32_t dataType; CMTagValue value; } CMTag;

FN bool CMTagIsValid(CMTag tag) { return tag.dataType != 0; }
FN CMTagCategory CMTagGetCategory(CMTag tag) { return tag.category; }
FN CMTagValue CMTagGetValue(CMTag tag) { return tag.value; }
FN bool CMTagHasCategory(CMTag tag, CMTagCategory category) { return tag.category == category; }
FN bool CMTagCategoryEqualToTagCategory(CMTag a, CMTag b) { return a.category == b.category; }
FN bool CMTagCategoryValueEqualToValue(CMTag a, CMTag b) { return a.category == b.category & a.dataType == b.dataType & a.value == b.value; }

// Geometry.

typedef struct { double x, y; } CGPoint, NSPoint, MKMapPoint;
typedef struct { double width, height; } CGSize, NSSize, MKMapSize;
typedef struct { CGPoint origin; CGSize size; } CGRect, NSRect, MKMapRect;
typedef struct { float x, y; } GCPoint2;
typedef struct { float x, y, z; } GLKVector3, MTLPackedFloat3;
typedef struct { float x, y, z, w; } GLKVector4;
typedef struct { CGFloat x, y, z; } SCNVector3;
typedef struct { CGFloat x, y, z, w; } SCNVector4;
typedef struct { CGFloat m[4][4]; } SCNMatrix4, CATransform3D;

KEEP(NSPointFromCGPoint, CGPoint) KEEP(NSPointToCGPoint, CGPoint)
KEEP(NSSizeFromCGSize, CGSize) KEEP(NSSizeToCGSize, CGSize)
KEEP(NSRectFromCGRect, CGRect) KEEP(NSRectToCGRect, CGRect)

FN bool GCPoint2Equal(GCPoint2 a, GCPoint2 b) { return a.x == b.x & a.y == b.y; }
FN MTLPackedFloat3 MTLPackedFloat3Make(float x, float y, float z) { return (MTLPackedFloat3){x, y, z}; }

#define MAP_AXIS(X, x, Width, width)                                                  \
  FN double MKMapRectGet##Width(MKMapRect r) { return r.size.width; }                 \
  FN double MKMapRectGetMin##X(MKMapRect r) { return r.origin.x; }                    \
  FN double MKMapRectGetMid##X(MKMapRect r) { return r.origin.x + r.size.width / 2; } \
  FN double MKMapRectGetMax##X(MKMapRect r) { return r.origin.x + r.size.width; }
MAP_AXIS(X, x, Width, width) MAP_AXIS(Y, y, Height, height)
FN bool MKMapPointEqualToPoint(MKMapPoint a, MKMapPoint b) { return a.x == b.x & a.y == b.y; }
FN bool MKMapSizeEqualToSize(MKMapSize a, MKMapSize b) { return a.width == b.width & a.height == b.height; }
FN bool MKMapRectEqualToRect(MKMapRect a, MKMapRect b) { return MKMapPointEqualToPoint(a.origin, b.origin) & MKMapSizeEqualToSize(a.size, b.size); }
FN bool MKMapRectIsNull(MKMapRect r) { return __builtin_fabs(r.origin.x) > __DBL_MAX__ | __builtin_fabs(r.origin.y) > __DBL_MAX__; }
FN bool MKMapRectIsEmpty(MKMapRect r) { return MKMapRectIsNull(r) | r.size.width == 0 & r.size.height == 0; }

FN SCNVector3 SCNVector3FromGLKVector3(GLKVector3 v) { return (SCNVector3){v.x, v.y, v.z}; }
FN SCNVector4 SCNVector4FromGLKVector4(GLKVector4 v) { return (SCNVector4){v.x, v.y, v.z, v.w}; }
FN GLKVector3 SCNVector3ToGLKVector3(SCNVector3 v) { return (GLKVector3){v.x, v.y, v.z}; }
FN GLKVector4 SCNVector4ToGLKVector4(SCNVector4 v) { return (GLKVector4){v.x, v.y, v.z, v.w}; }
FN SCNMatrix4 SCNMatrix4MakeScale(CGFloat x, CGFloat y, CGFloat z) {
  SCNMatrix4 m = {};
  m.m[0][0] = x, m.m[1][1] = y, m.m[2][2] = z, m.m[3][3] = 1;
  return m;
}
FN SCNMatrix4 SCNMatrix4MakeTranslation(CGFloat x, CGFloat y, CGFloat z) {
  SCNMatrix4 m = SCNMatrix4MakeScale(1, 1, 1);
  m.m[3][0] = x, m.m[3][1] = y, m.m[3][2] = z;
  return m;
}
FN SCNMatrix4 SCNMatrix4Translate(SCNMatrix4 m, CGFloat x, CGFloat y, CGFloat z) {
  m.m[3][0] += x, m.m[3][1] += y, m.m[3][2] += z;
  return m;
}

// Carbon's names for 64-bit arithmetic.

#define ARITHMETIC(S, Int)                                        \
  FN Int S##64Add(Int a, Int b) { return a + b; }                 \
  FN Int S##64Subtract(Int a, Int b) { return a - b; }            \
  FN Int S##64Multiply(Int a, Int b) { return a * b; }            \
  FN Int S##64Div(Int a, Int b) { return a / b; }                 \
  FN Int S##64Mod(Int a, Int b) { return a % b; }                 \
  FN Int S##64Divide(Int a, Int b, Int *remainder) {              \
    if (remainder) *remainder = a % b;                            \
    return a / b;                                                 \
  }                                                               \
  FN bool S##64And(Int a, Int b) { return !!a & !!b; }            \
  FN bool S##64Or(Int a, Int b) { return a | b; }                 \
  FN bool S##64Eor(Int a, Int b) { return !a != !b; }             \
  FN bool S##64Not(Int a) { return !a; }                          \
  FN Int S##64BitwiseAnd(Int a, Int b) { return a & b; }          \
  FN Int S##64BitwiseOr(Int a, Int b) { return a | b; }           \
  FN Int S##64BitwiseEor(Int a, Int b) { return a ^ b; }          \
  FN Int S##64BitwiseNot(Int a) { return ~a; }                    \
  FN Int S##64ShiftLeft(Int a, UInt32 by) { return a << by; }     \
  FN Int S##64ShiftRight(Int a, UInt32 by) { return a >> by; }    \
  FN Int S##64Set(SInt32 a) { return a; }                         \
  FN Int S##64SetU(UInt32 a) { return a; }
ARITHMETIC(S, SInt64) ARITHMETIC(U, UInt64)

typedef struct { UInt32 lo; SInt32 hi; } wide;
typedef struct { UInt32 lo, hi; } UnsignedWide;

FN SInt64 S64Max(void) { return INT64_MAX; }
FN SInt64 S64Min(void) { return INT64_MIN; }
FN UInt64 U64Max(void) { return UINT64_MAX; }
FN SInt64 S64Negate(SInt64 a) { return -a; }
FN SInt32 S64Compare(SInt64 a, SInt64 b) { return (a > b) - (a < b); }
FN SInt32 S32Set(SInt64 a) { return a; }
FN UInt32 U32SetU(UInt64 a) { return a; }
KEEP(SInt64ToUInt64, UInt64) KEEP(UInt64ToSInt64, SInt64)
FN wide SInt64ToWide(SInt64 a) { return BITS(wide, a); }
FN SInt64 WideToSInt64(wide a) { return BITS(SInt64, a); }
FN UnsignedWide UInt64ToUnsignedWide(UInt64 a) { return BITS(UnsignedWide, a); }
FN UInt64 UnsignedWideToUInt64(UnsignedWide a) { return BITS(UInt64, a); }

// MIDI, as the Universal MIDI Packet specification lays the messages out.

typedef uint32_t MIDIMessage_32, MIDIMessageType, UMPStreamMessageStatus;
typedef uint8_t UMPStreamMessageFormat, MIDIUMPFunctionBlockUIHint, MIDIUMPFunctionBlockMIDI1Info, MIDIUMPFunctionBlockDirection;
typedef struct { UInt32 word[2]; } MIDIMessage_64;
typedef struct { UInt32 word[4]; } MIDIMessage_128;

// The low `width` bits of a value, moved up by `shift`.
#define AT(value, width, shift) (((UInt32)(value) & (1u << width) - 1) << shift)
#define HEAD(type, group) (AT(type, 4, 28) | AT(group, 4, 24))

FN MIDIMessageType MIDIMessageTypeForUPWord(UInt32 word) { return word >> 28; }

FN MIDIMessage_32 MIDINoOpMessage(void) { return 0; }
FN MIDIMessage_32 MIDIJitterReductionClockMessage(UInt16 time) { return 1 << 20 | time; }
FN MIDIMessage_32 MIDIJitterReductionTimestampMessage(UInt16 time) { return 2 << 20 | time; }
FN MIDIMessage_32 MIDIDeltaClockstampTicksPerQuarterNoteMessage(UInt16 ticks) { return 3 << 20 | ticks; }
FN MIDIMessage_32 MIDITicksSinceLastEventMessage(UInt32 ticks) { return 4 << 20 | AT(ticks, 20, 0); }

FN MIDIMessage_32 MIDI1UPSystemCommon(UInt8 group, UInt8 status, UInt8 a, UInt8 b) {
  return HEAD(1, group) | status << 16 | AT(a, 7, 8) | AT(b, 7, 0);
}
FN MIDIMessage_32 MIDI1UPChannelVoiceMessage(UInt8 group, UInt8 status, UInt8 channel, UInt8 a, UInt8 b) {
  return HEAD(2, group) | AT(status, 4, 20) | AT(channel, 4, 16) | AT(a, 7, 8) | AT(b, 7, 0);
}
#define VOICE1(Name, status) \
  FN MIDIMessage_32 MIDI1UP##Name(UInt8 group, UInt8 channel, UInt8 a) { return MIDI1UPChannelVoiceMessage(group, status, channel, a, 0); }
#define VOICE1_PAIR(Name, status) \
  FN MIDIMessage_32 MIDI1UP##Name(UInt8 group, UInt8 channel, UInt8 a, UInt8 b) { return MIDI1UPChannelVoiceMessage(group, status, channel, a, b); }
VOICE1_PAIR(NoteOff, 0x8) VOICE1_PAIR(NoteOn, 0x9) VOICE1_PAIR(PolyPressure, 0xA) VOICE1_PAIR(ControlChange, 0xB)
VOICE1(ProgramChange, 0xC) VOICE1(ChannelPressure, 0xD) VOICE1_PAIR(PitchBend, 0xE)

FN MIDIMessage_64 MIDI1UPSysEx(UInt8 group, UInt8 status, UInt8 count, UInt8 a, UInt8 b, UInt8 c, UInt8 d, UInt8 e, UInt8 f) {
  return (MIDIMessage_64){{
      HEAD(3, group) | AT(status, 4, 20) | AT(count, 4, 16) | AT(a, 7, 8) | AT(b, 7, 0),
      AT(c, 7, 24) | AT(d, 7, 16) | AT(e, 7, 8) | AT(f, 7, 0),
  }};
}

FN MIDIMessage_64 MIDI2ChannelVoiceMessage(UInt8 group, UInt8 status, UInt8 channel, UInt16 index, UInt32 value) {
  return (MIDIMessage_64){{HEAD(4, group) | AT(status, 4, 20) | AT(channel, 4, 16) | index, value}};
}
#define VOICE2(Name, status, index, value, ...) \
  FN MIDIMessage_64 MIDI2##Name(UInt8 group, UInt8 channel, __VA_ARGS__) { return MIDI2ChannelVoiceMessage(group, status, channel, index, value); }
#define PER_NOTE(Name, status) VOICE2(Name, status, AT(note, 7, 8) | index, value, UInt8 note, UInt8 index, UInt32 value)
#define BANKED(Name, status) VOICE2(Name, status, AT(bank, 7, 8) | AT(index, 7, 0), value, UInt8 bank, UInt8 index, UInt32 value)
#define INDEXED(Name, status) VOICE2(Name, status, AT(index, 7, 8), value, UInt8 index, UInt32 value)
#define NOTE(Name, status) \
  VOICE2(Name, status, AT(note, 7, 8) | type, AT(velocity, 16, 16) | data, UInt8 note, UInt8 type, UInt16 data, UInt16 velocity)
PER_NOTE(RegisteredPNC, 0x0) PER_NOTE(AssignablePNC, 0x1)
BANKED(RegisteredControl, 0x2) BANKED(AssignableControl, 0x3)
BANKED(RelRegisteredControl, 0x4) BANKED(RelAssignableControl, 0x5)
INDEXED(PerNotePitchBend, 0x6) NOTE(NoteOff, 0x8) NOTE(NoteOn, 0x9) INDEXED(PolyPressure, 0xA) INDEXED(ControlChange, 0xB)
VOICE2(ProgramChange, 0xC, hasBank, AT(program, 7, 24) | AT(high, 7, 8) | AT(low, 7, 0), bool hasBank, UInt8 program, UInt8 high, UInt8 low)
VOICE2(ChannelPressure, 0xD, 0, value, UInt32 value)
VOICE2(PitchBend, 0xE, 0, value, UInt32 value)
VOICE2(PerNoteManagment, 0xF, AT(note, 7, 8) | detach << 1 | reset, 0, UInt8 note, bool detach, bool reset)

FN MIDIMessage_128 MIDI2FlexDataMessage(UInt8 group, UInt8 format, UInt8 address, UInt8 channel, UInt8 bank, UInt8 status, UInt32 a, UInt32 b, UInt32 c) {
  return (MIDIMessage_128){{HEAD(0xD, group) | AT(format, 2, 22) | AT(address, 2, 20) | AT(channel, 4, 16) | bank << 8 | status, a, b, c}};
}

FN MIDIMessage_128 MIDI2StreamMessage(UInt8 format, UInt32 status, UInt16 data, UInt32 a, UInt32 b, UInt32 c) {
  return (MIDIMessage_128){{HEAD(0xF, 0) | AT(format, 2, 26) | AT(status, 10, 16) | data, a, b, c}};
}
#define STREAM(Name, status, data, word, ...) \
  FN MIDIMessage_128 MIDI2##Name##Message(__VA_ARGS__) { return MIDI2StreamMessage(0, status, data, word, 0, 0); }
STREAM(EndpointDiscovery, 0x00, major << 8 | minor, info | identity << 1 | name << 2 | product << 3 | configuration << 4,
       UInt8 major, UInt8 minor, bool info, bool identity, bool name, bool product, bool configuration)
STREAM(EndpointInfoNotification, 0x01, major << 8 | minor, AT(isStatic, 1, 31) | AT(blocks, 7, 24) | m2 << 9 | m1 << 8 | receives << 1 | sends,
       UInt8 major, UInt8 minor, bool isStatic, UInt8 blocks, bool m1, bool m2, bool receives, bool sends)
STREAM(StreamConfigurationRequest, 0x05, protocol << 8 | receives << 1 | sends, 0, UInt8 protocol, bool receives, bool sends)
STREAM(StreamConfigurationNotification, 0x06, protocol << 8 | receives << 1 | sends, 0, UInt8 protocol, bool receives, bool sends)
STREAM(FunctionBlockDiscovery, 0x10, block << 8 | name << 1 | info, 0, UInt8 block, bool info, bool name)
STREAM(FunctionBlockInfoNotification, 0x11, active << 15 | AT(block, 7, 8) | AT(hint, 2, 4) | AT(midi1, 2, 2) | AT(direction, 2, 0),
       AT(first, 8, 24) | groups << 16 | version << 8 | streams,
       bool active, UInt8 block, UInt8 hint, UInt8 midi1, UInt8 direction, UInt8 first, UInt8 groups, UInt8 version, UInt8 streams)
STREAM(StartOfClip, 0x20, 0, 0, void)
STREAM(EndOfClip, 0x21, 0, 0, void)

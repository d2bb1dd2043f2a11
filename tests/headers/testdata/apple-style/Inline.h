#pragma pack(push, 4)
// As with MIDI's, only `length` bytes of `data` are there, and the next packet follows them.
typedef struct {
  unsigned long long stamp;
  unsigned short length;
  unsigned char kind : 3;
  unsigned char data[256];
} XYPacket;
#pragma pack(pop)

typedef struct {
  double x, y;
} XYPoint;

typedef struct {
  XYPoint points[4];
  int count;
} XYPath;

static inline XYPacket *XYPacketNext(const XYPacket *packet) {
#if __arm64__ || __aarch64__
  return (XYPacket *)(((unsigned long)&packet->data[packet->length] + 3) & ~3UL);
#else
  return (XYPacket *)&packet->data[packet->length];
#endif
}

static inline XYPoint XYPointMix(XYPoint a, XYPoint b, float share) {
  XYPoint mixed = {a.x + (b.x - a.x) * share, a.y + (b.y - a.y) * share};
  return mixed;
}

static inline _Bool XYPointIsBelow(XYPoint a, XYPoint b) { return !(a.x >= b.x) && a.y != b.y; }

static inline int XYClamp(int value, signed char low, unsigned short high) {
  return value < low ? low : value > high ? high : value;
}

static inline long XYHalve(int value, unsigned shift) { return (value / 3 >> shift) + value % 7; }

static inline double XYPathWidth(const XYPath *path) {
  double width = 0;
  for (int i = 1; i < path->count; i++) width += path->points[i].x - path->points[i - 1].x;
  return width;
}

static inline XYPath XYPathWithCount(XYPath path, int count) {
  path.count = count;
  return path;
}

static inline void XYPathClear(XYPath *path) { *path = (XYPath){0}; }

int XYElsewhere(int value);
static inline int XYCallsOut(int value) { return XYElsewhere(value) + 1; }

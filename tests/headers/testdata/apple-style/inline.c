// Prints what inline/main.go must.
#include <stdio.h>

#include "Inline.h"

int main(void) {
  XYPacket packet = {.stamp = 1ULL << 40, .length = 2, .kind = 5};
  printf("%llu %d %ld\n", packet.stamp, packet.kind, (char *)XYPacketNext(&packet) - (char *)&packet);

  XYPoint a = {0.1, -2}, b = {7, 0.3}, nan = {__builtin_nan(""), 1};
  XYPoint mixed = XYPointMix(a, b, 0.3f);
  printf("%.17f %.17f\n", mixed.x, mixed.y);
  printf("%d %d %d\n", XYPointIsBelow(a, b), XYPointIsBelow(b, a), XYPointIsBelow(nan, a));

  for (int value = -70000; value <= 70000; value += 17501) {
    printf("%d %ld\n", XYClamp(value, -100, 60000), XYHalve(value, 2));
  }

  XYPath path = XYPathWithCount((XYPath){{a, b, mixed}}, 3);
  printf("%.17f\n", XYPathWidth(&path));
  XYPathClear(&path);
  printf("%d %.1f\n", path.count, path.points[1].x);
}

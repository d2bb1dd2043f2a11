// Prints constants the plain way, by their Objective-C type encodings. It shares nothing with the
// probe. names.inc has a SHOW(name) for each.
#import <AppKit/AppKit.h>

static void showText(const char *text) {
  printf("text ");
  for (; *text; text++) printf("%02x", (unsigned char)*text);
}

static void show(const char *name, const char *type, const void *value) {
  printf("%s ", name);
  switch (type[*type == 'r']) {
    case 'c': printf("integer %d", *(signed char *)value); break;
    case 's': printf("integer %d", *(short *)value); break;
    case 'i': printf("integer %d", *(int *)value); break;
    case 'l': case 'q': printf("integer %lld", *(long long *)value); break;
    case 'B': case 'C': printf("integer %u", *(unsigned char *)value); break;
    case 'S': printf("integer %u", *(unsigned short *)value); break;
    case 'I': printf("integer %u", *(unsigned *)value); break;
    case 'L': case 'Q': printf("integer %llu", *(unsigned long long *)value); break;
    case 'f': printf("float %.17g", *(float *)value); break;
    case 'd': printf("double %.17g", *(double *)value); break;
    case '*': showText(*(char **)value); break;
    case '@': showText([*(NSString **)value UTF8String]); break;
    default: printf("unknown %s", type);
  }
  printf("\n");
}

#define SHOW(name) { __auto_type value = name; show(#name, @encode(__typeof__(value)), &value); }

int main(void) {
  [NSAutoreleasePool new];
#include "names.inc"
}

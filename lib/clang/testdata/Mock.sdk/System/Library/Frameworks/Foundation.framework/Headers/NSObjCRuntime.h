#import <objc/NSObject.h>
#include <stdarg.h>
#include <stdio.h>

#define NS_ENUM(type, name) enum __attribute__((enum_extensibility(open))) name : type name; enum name : type
#define NS_OPTIONS(type, name) enum __attribute__((flag_enum)) name : type name; enum name : type
#define NS_ASSUME_NONNULL_BEGIN _Pragma("clang assume_nonnull begin")
#define NS_ASSUME_NONNULL_END _Pragma("clang assume_nonnull end")
#define NS_NOESCAPE __attribute__((noescape))
#define AVAILABLE(...) __attribute__((availability(__VA_ARGS__)))
#define CFSTR(text) ((CFStringRef)__builtin___CFStringMakeConstantString("" text ""))

typedef const struct __CFString *CFStringRef;

static const NSInteger NSNotFound = __LONG_MAX__;

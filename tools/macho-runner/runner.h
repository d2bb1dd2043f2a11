// What the runner's parts share. See README.md.
#pragma once
#define _GNU_SOURCE
#include <stddef.h>
#include <stdint.h>

#ifdef __aarch64__
#define PAGE 16384
#else
#define PAGE 4096
#endif

#define COUNT(array) (sizeof(array) / sizeof *(array))

// The program's imports are looked up under this prefix first. So a name can mean one thing to the
// program, and go on meaning another to glibc and GNUstep.
#define DARWIN(name) darwin_##name
#define ALIAS(name, target) \
  extern __typeof(DARWIN(target)) DARWIN(name) __attribute__((alias("darwin_" #target)))

// Apple's arm64 passes every variadic argument on the stack, and so does Linux once the registers are
// used up. These declare a function of three named arguments, and start its va_list.
#ifdef __aarch64__
#define VARIADIC long x3, long x4, long x5, long x6, long x7, ...
#define START_VARIADIC(list, last) (va_start(list, x7), (list).__vr_offs = 0)
#else
#define VARIADIC ...
#define START_VARIADIC(list, last) va_start(list, last)
#endif

// Ends the process with a message and status 125.
_Noreturn void die(const char *format, ...) __attribute__((format(printf, 1, 2)));

// The address of a symbol of libSystem, or NULL.
void *systemSymbol(const char *name);

// Gives the calling thread Darwin's thread-specific data.
void enterThread(void);

// Sets up the Objective-C runtime. It is called on the main thread, before the program starts.
void startObjC(int argc, char **argv, char **environment);

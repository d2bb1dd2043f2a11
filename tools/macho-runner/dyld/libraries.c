// dlopen and dlsym. Every library is a Linux one: a stand-in for one of Apple's, or a test's fixture.
#include "dyld.h"

#include <dlfcn.h>
#include <stdatomic.h>
#include <stdio.h>
#include <string.h>

#define DARWIN_RTLD_DEFAULT ((void *)-2)
#define FRAMEWORK(name) "/System/Library/Frameworks/" name ".framework/"

// Without a stand-in, a library has only what systemSymbol finds.
static const struct { const char *prefix, *standIn; } systemLibraries[] = {
    {"/usr/lib/libSystem.", NULL},
    {"/usr/lib/libresolv.", NULL},
    {"/usr/lib/libobjc.", "libobjc-apple.so"},
    {FRAMEWORK("CoreFoundation"), NULL},
    {FRAMEWORK("Security"), NULL},  // crypto/x509 links it
    {FRAMEWORK("Foundation"), "libobjc-apple.so"},
    {FRAMEWORK("AppKit"), "libappkit.so"},
};

static char systemHandle;

static _Atomic(void *) opened[256];
static atomic_size_t openedCount;

static __thread char failure[1024];
static __thread int failed;

static void *fail(const char *subject, const char *reason) {
  snprintf(failure, sizeof failure, "%s: %s", subject, reason);
  failed = 1;
  return NULL;
}

static void remember(void *handle) {
  for (size_t i = 0; i < openedCount; i++)
    if (opened[i] == handle) return;
  size_t place = openedCount++;
  if (place >= COUNT(opened)) die("too many libraries are open");
  opened[place] = handle;
}

void *DARWIN(dlopen)(const char *path, int flags) {
  const char *file = path;
  for (size_t i = 0; i < COUNT(systemLibraries); i++)
    if (!strncmp(path, systemLibraries[i].prefix, strlen(systemLibraries[i].prefix))) file = systemLibraries[i].standIn;
  if (!file) return &systemHandle;
  void *handle = dlopen(file, RTLD_LAZY | RTLD_GLOBAL);
  if (!handle) return fail(path, dlerror());
  remember(handle);
  return handle;
}

// glibc is among every library's dependencies, and is not to be mistaken for libSystem.
static void *librarySymbol(void *handle, const char *name) {
  Dl_info info;
  void *address = handle && handle != &systemHandle ? dlsym(handle, name) : NULL;
  return address && dladdr(address, &info) && strstr(info.dli_fname, "/libc.so") ? NULL : address;
}

void *anySymbol(const char *name) {
  void *address = systemSymbol(name);
  for (size_t i = 0; !address && i < openedCount; i++) address = librarySymbol(opened[i], name);
  return address;
}

void *DARWIN(dlsym)(void *handle, const char *name) {
  void *address = handle == DARWIN_RTLD_DEFAULT ? anySymbol(name) : systemSymbol(name) ?: librarySymbol(handle, name);
  return address ?: fail(name, "symbol not found");
}

char *DARWIN(dlerror)(void) {
  char *text = failed ? failure : NULL;
  failed = 0;
  return text;
}

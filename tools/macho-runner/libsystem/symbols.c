// Finds libSystem's symbols, and defines those that need no file of their own.
#include "../runner.h"

#include <dlfcn.h>
#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <sys/random.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <time.h>
#include <unistd.h>

// These have the same ABI in glibc. Anything else needs a DARWIN definition.
static const char sameInGlibc[] =
    " _Exit _exit abort abs access atoi bsearch bzero calloc chdir chmod close closedir cos div dup dup2 exit"
    " fabs fchmod fork free fsync ftruncate getcwd getegid getenv geteuid getgid getpid getppid getuid labs ldexp"
    " ldiv lseek malloc memchr memcmp memcpy memmove memset mkdir mlock mprotect munmap nanosleep pipe"
    " posix_memalign pow powf pread pthread_detach pthread_equal pthread_exit pthread_join pthread_self puts"
    " pwrite qsort readlink realloc rename sched_yield setenv setpgid setsid sqrt strcasecmp strcat strchr strcmp strcpy strcspn"
    " strdup strerror strlen strncasecmp strncmp strncpy strndup strnlen strrchr strstr strtod strtof strtol"
    " strtoul strtoull symlink toupper unlink unsetenv usleep ";

// The unwinder, the C++ runtime and the blocks runtime follow the same specifications on both systems.
static const char *const sharedPrefixes[] = {"_Unwind_", "__cxa_", "__register_frame", "_Block_", "_NSConcrete"};

void *systemSymbol(const char *name) {
  char text[512];
  snprintf(text, sizeof text, "darwin_%s", name);
  void *address = dlsym(RTLD_DEFAULT, text);
  if (address) return address;

  snprintf(text, sizeof text, " %s ", name);
  int shared = strstr(sameInGlibc, text) != NULL;
  for (size_t i = 0; i < COUNT(sharedPrefixes); i++) shared |= !strncmp(name, sharedPrefixes[i], strlen(sharedPrefixes[i]));
  return shared ? dlsym(RTLD_DEFAULT, name) : NULL;
}

// Go keeps this address, so the calls that fail with a number that differs translate it in place.
int *DARWIN(__error)(void) { return &errno; }

int DARWIN(snprintf)(char *text, size_t size, const char *format, VARIADIC) {
  va_list arguments;
  START_VARIADIC(arguments, format);
  int length = vsnprintf(text, size, format, arguments);
  va_end(arguments);
  return length;
}

uint64_t DARWIN(mach_absolute_time)(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec * 1000000000 + now.tv_nsec;
}

int DARWIN(mach_timebase_info)(uint32_t ratio[2]) {
  ratio[0] = ratio[1] = 1;
  return 0;
}

int DARWIN(clock_gettime)(int clock, struct timespec *now) { return clock_gettime(clock ? CLOCK_MONOTONIC : CLOCK_REALTIME, now); }

// Darwin's microseconds have 32 bits, and padding after them.
int DARWIN(setitimer)(int which, const long times[4]) {
  return setitimer(which, &(struct itimerval){{times[0], (int)times[1]}, {times[2], (int)times[3]}}, NULL);
}

int DARWIN(sysctlbyname)(void) {
  errno = ENOENT;
  return -1;
}

int DARWIN(sysctl)(const int *name, int length, int *value) {
  enum { CTL_HW = 6, HW_NCPU = 3, HW_PAGESIZE = 7 };
  if (name[0] != CTL_HW || (name[1] != HW_NCPU && name[1] != HW_PAGESIZE)) return DARWIN(sysctlbyname)();
  *value = name[1] == HW_NCPU ? sysconf(_SC_NPROCESSORS_ONLN) : PAGE;
  return 0;
}

void DARWIN(arc4random_buf)(void *buffer, size_t size) {
  if (getrandom(buffer, size, 0) < 0) die("getrandom: %m");
}

int DARWIN(getrlimit)(int resource, struct rlimit *limit) {
  enum { DARWIN_RLIMIT_NOFILE = 8 };
  return getrlimit(resource == DARWIN_RLIMIT_NOFILE ? RLIMIT_NOFILE : resource, limit);
}

// Go calls these as it starts, and is content with zero.
long DARWIN(issetugid)(void) { return 0; }
ALIAS(notify_is_valid_token, issetugid);
ALIAS(xpc_date_create_from_current, issetugid);
ALIAS(setrlimit, issetugid);

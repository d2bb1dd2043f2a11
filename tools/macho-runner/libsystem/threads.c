// POSIX threads, with Darwin's structures.
#include "../runner.h"

#include <dlfcn.h>
#include <errno.h>
#include <pthread.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/syscall.h>
#include <unistd.h>

// Go keeps g in a slot of Darwin's thread-specific data: %gs:0x30 on amd64, and on arm64 that of the
// first key that it makes, which it reads at an offset from the thread pointer.
static __thread void *slots[16];

// Keys from this number up are glibc's.
enum { FIRST_LINUX_KEY = 1024 };

#ifdef __x86_64__
#define SLOT(key) slots[key]
static int slotIsTaken = 1;

void enterThread(void) {
  enum { ARCH_SET_GS = 0x1001 };
  syscall(SYS_arch_prctl, ARCH_SET_GS, slots);
}
#else
#define SLOT(key) ((void **)__builtin_thread_pointer())[key]
static int slotIsTaken;

// Darwin clears a program's keys, Go's among them, before it runs the destructors of the system's.
static void leaveThread(void *unused) { slots[0] = NULL; }

void enterThread(void) {
  static pthread_key_t first = -1;  // the main thread comes here before there is another
  if (first == (pthread_key_t)-1) pthread_key_create(&first, leaveThread);
  pthread_setspecific(first, slots);
}
#endif

int DARWIN(pthread_key_create)(uint64_t *key, void (*destroy)(void *)) {
  if (!slotIsTaken) {
    slotIsTaken = 1;
    *key = slots - &SLOT(0);
    return 0;
  }
  pthread_key_t own;
  int error = pthread_key_create(&own, destroy);
  *key = FIRST_LINUX_KEY + own;
  return error;
}

int DARWIN(pthread_setspecific)(uint64_t key, void *value) {
  if (key >= FIRST_LINUX_KEY) return pthread_setspecific(key - FIRST_LINUX_KEY, value);
  SLOT(key) = value;
  return 0;
}

void *DARWIN(pthread_getspecific)(uint64_t key) {
  return key >= FIRST_LINUX_KEY ? pthread_getspecific(key - FIRST_LINUX_KEY) : SLOT(key);
}

struct job { void *(*function)(void *), *argument; sigset_t mask; };

static void *runJob(void *pointer) {
  enterThread();
  struct job job = *(struct job *)pointer;
  free(pointer);
  pthread_sigmask(SIG_SETMASK, &job.mask, NULL);
  return job.function(job.argument);
}

static __typeof(&pthread_create) createThread;
__attribute__((constructor)) static void findCreateThread(void) { createThread = dlsym(RTLD_NEXT, "pthread_create"); }

// Linux libraries' threads come through here too, or they would inherit their creator's %gs, and its g.
// They do inherit it until they start, so no signal may reach them before then.
int pthread_create(pthread_t *thread, const pthread_attr_t *attributes, void *(*function)(void *), void *argument) {
  struct job *job = malloc(sizeof *job);
  sigset_t all, mask;
  sigfillset(&all);
  pthread_sigmask(SIG_SETMASK, &all, &mask);
  *job = (struct job){function, argument, mask};
  int error = createThread(thread, attributes, runJob, job);
  pthread_sigmask(SIG_SETMASK, &mask, NULL);
  return error;
}

struct attributes { size_t stackSize; int detached; };
static const struct attributes defaults = {.stackSize = 512 << 10};

int DARWIN(pthread_attr_init)(struct attributes *attributes) {
  *attributes = defaults;
  return 0;
}

int DARWIN(pthread_attr_destroy)(struct attributes *attributes) { return 0; }

int DARWIN(pthread_attr_setstacksize)(struct attributes *attributes, size_t size) {
  if (size % PAGE) return EINVAL;
  attributes->stackSize = size;
  return 0;
}

int DARWIN(pthread_attr_getstacksize)(struct attributes *attributes, size_t *size) {
  *size = attributes->stackSize;
  return 0;
}

int DARWIN(pthread_attr_setdetachstate)(struct attributes *attributes, int state) {
  enum { DARWIN_DETACHED = 2 };
  attributes->detached = state == DARWIN_DETACHED;
  return 0;
}

int DARWIN(pthread_create)(pthread_t *thread, const struct attributes *attributes, void *(*function)(void *), void *argument) {
  attributes = attributes ?: &defaults;
  pthread_attr_t own;
  pthread_attr_init(&own);
  pthread_attr_setstacksize(&own, attributes->stackSize);
  pthread_attr_setdetachstate(&own, attributes->detached ? PTHREAD_CREATE_DETACHED : PTHREAD_CREATE_JOINABLE);
  int error = pthread_create(thread, &own, function, argument);
  pthread_attr_destroy(&own);
  return error;
}

int DARWIN(pthread_main_np)(void) { return gettid() == getpid(); }

struct stack { char *low; size_t size; };

static struct stack stackOf(pthread_t thread) {
  struct stack stack;
  pthread_attr_t attributes;
  pthread_getattr_np(thread, &attributes);
  pthread_attr_getstack(&attributes, (void **)&stack.low, &stack.size);
  pthread_attr_destroy(&attributes);
  return stack;
}

size_t DARWIN(pthread_get_stacksize_np)(pthread_t thread) {
  return DARWIN(pthread_main_np)() ? 8 << 20 : stackOf(thread).size / PAGE * PAGE;
}

char *DARWIN(pthread_get_stackaddr_np)(pthread_t thread) {
  struct stack stack = stackOf(thread);
  return stack.low + stack.size;
}

// Darwin's mutex has room for glibc's after its signature, and its condition for a pointer to one.
struct mutex { long signature; pthread_mutex_t own; };
struct condition { long signature; pthread_cond_t *own; };

// One that was initialised statically gets glibc's at its first use.
static pthread_cond_t *ownCondition(struct condition *condition) {
  pthread_cond_t *own = __atomic_load_n(&condition->own, __ATOMIC_ACQUIRE);
  if (own) return own;
  pthread_cond_t *made = calloc(1, sizeof *made);
  if (!__sync_bool_compare_and_swap(&condition->own, NULL, made)) free(made);
  return condition->own;
}

int DARWIN(pthread_mutex_init)(struct mutex *mutex, void *attributes) { return pthread_mutex_init(&mutex->own, NULL); }
int DARWIN(pthread_mutex_lock)(struct mutex *mutex) { return pthread_mutex_lock(&mutex->own); }
int DARWIN(pthread_mutex_unlock)(struct mutex *mutex) { return pthread_mutex_unlock(&mutex->own); }

int DARWIN(pthread_cond_init)(struct condition *condition, void *attributes) {
  condition->own = calloc(1, sizeof *condition->own);
  return 0;
}

int DARWIN(pthread_cond_signal)(struct condition *condition) { return pthread_cond_signal(ownCondition(condition)); }
int DARWIN(pthread_cond_broadcast)(struct condition *condition) { return pthread_cond_broadcast(ownCondition(condition)); }

int DARWIN(pthread_cond_wait)(struct condition *condition, struct mutex *mutex) {
  return pthread_cond_wait(ownCondition(condition), &mutex->own);
}

int DARWIN(pthread_cond_timedwait_relative_np)(struct condition *condition, struct mutex *mutex, const struct timespec *wait) {
  enum { DARWIN_ETIMEDOUT = 60, SECOND = 1000000000 };
  struct timespec end;
  clock_gettime(CLOCK_MONOTONIC, &end);
  end.tv_nsec += wait->tv_nsec;
  end.tv_sec += wait->tv_sec + end.tv_nsec / SECOND;
  end.tv_nsec %= SECOND;
  return pthread_cond_clockwait(ownCondition(condition), &mutex->own, CLOCK_MONOTONIC, &end) ? DARWIN_ETIMEDOUT : 0;
}

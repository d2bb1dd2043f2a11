#include <pthread.h>
#include <stdint.h>
#include <string.h>
#include <sys/mman.h>

typedef struct { double x, y, width, height; } Rect;
typedef struct { long words[1000]; } Big;

long identity(long x) { return x; }
long read_after(void (*callback)(void), long *value) { callback(); return *value; }
long call_long(long (*callback)(long), long x) { return callback(x); }
Rect call_rect(Rect (*callback)(void *, void *, Rect), Rect r) { return callback(0, 0, r); }

// These use their arguments, and make their results, after the callback.
long sum_after(void (*callback)(void), long a, long b) { callback(); return a + b; }
Big reverse_after(void (*callback)(void), Big big) {
  Big reversed;
  callback();
  for (int i = 0; i < 1000; i++) reversed.words[i] = big.words[999 - i];
  big.words[0] = -1; // the callee owns its copy
  __asm__ volatile("" : : "r"(&big) : "memory");
  return reversed;
}

// A method in miniature: a receiver is an offset, and a selector is the code.
long add(long *self, void *selector, long a, long b) { return *self + a + b; }
Rect inset(long *self, void *selector, Rect r) { return (Rect){r.x + *self, r.y + *self, r.width, r.height}; }
long add_to(long *self, long a) { return *self + a; }
void *resolve(void (**key)(void), void *selector) {
  if (*key) (*key)();
  return selector;
}

typedef struct { long (*callback)(long); long first, count, sum; } Job;
static void *work(void *pointer) {
  Job *job = pointer;
  for (long i = 0; i < job->count; i++) job->sum += job->callback(job->first + i);
  return 0;
}
long sum_on_threads(long (*callback)(long), long threads, long each) {
  pthread_t ids[threads];
  Job jobs[threads];
  long sum = 0;
  for (long i = 0; i < threads; i++) {
    jobs[i] = (Job){callback, i * each, each, 0};
    pthread_create(&ids[i], 0, work, &jobs[i]);
  }
  for (long i = 0; i < threads; i++) {
    pthread_join(ids[i], 0);
    sum += jobs[i].sum;
  }
  return sum;
}

static pthread_key_t exit_key;
static void run_at_exit(void *callback) { ((void (*)(void))callback)(); }
__attribute__((constructor)) static void make_exit_key(void) { pthread_key_create(&exit_key, run_at_exit); }
void at_thread_exit(void (*callback)(void)) { pthread_setspecific(exit_key, callback); }

#ifdef __x86_64__
#define SAVED_INTEGERS(X) X(rbx, 1) X(r12, 2) X(r13, 3) X(r14, 4) X(r15, 5)
#define SAVED_FLOATS(X)
#else
#define SAVED_INTEGERS(X) X(x19, 1) X(x20, 2) X(x21, 3) X(x22, 4) X(x23, 5) X(x24, 6) X(x25, 7) X(x26, 8) X(x27, 9) X(x28, 10)
#define SAVED_FLOATS(X) X(d8, 11) X(d9, 12) X(d10, 13) X(d11, 14) X(d12, 15) X(d13, 16) X(d14, 17) X(d15, 18)
#endif
#define SET_INTEGER(name, n) register long name __asm__(#name) = n; __asm__ volatile("" : "+r"(name));
#define SET_FLOAT(name, n) register double name __asm__(#name) = n; __asm__ volatile("" : "+w"(name));
#define CHECK_INTEGER(name, n) __asm__ volatile("" : "+r"(name)); clobbered |= (long)(name != n) << n;
#define CHECK_FLOAT(name, n) __asm__ volatile("" : "+w"(name)); clobbered |= (long)(name != n) << n;
long clobbered_by(void (*callback)(void)) {
  SAVED_INTEGERS(SET_INTEGER) SAVED_FLOATS(SET_FLOAT)
  callback();
  long clobbered = 0;
  SAVED_INTEGERS(CHECK_INTEGER) SAVED_FLOATS(CHECK_FLOAT)
  return clobbered;
}

#ifdef __linux__
// A stand-in for Mach's vm_remap that insists on the arguments that it needs.
unsigned mach_task_self_ = 0x203;
int vm_remap(unsigned task, uintptr_t *target, uintptr_t size, uintptr_t mask, int flags, unsigned source_task,
             uintptr_t source, int copy, int *current, int *maximum, unsigned inheritance) {
  if (task != mach_task_self_ || source_task != task || mask || flags != 0x4000 || copy || inheritance) return 4;
  if ((*target | size | source) % 4096) return 1;
  memcpy((void *)*target, (void *)source, size);
  *current = PROT_READ; // as it may be for a real remapping
  *maximum = PROT_READ | PROT_EXEC;
  return mprotect((void *)*target, size, *current);
}
#endif

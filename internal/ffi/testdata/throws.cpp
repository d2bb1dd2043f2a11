// No C++ headers, so that this builds against either C++ runtime, for any target.
#include <pthread.h>
#include <unwind.h>

extern "C" {
void *__cxa_allocate_exception(unsigned long) noexcept;
[[noreturn]] void __cxa_throw(void *, void *, void (*)(void *));
struct Globals { void *caught; unsigned uncaught; };
Globals *__cxa_get_globals();

int cleanups, destroyed;
pthread_t thrower;
}

struct Cleanup { ~Cleanup() { __atomic_add_fetch(&cleanups, 1, __ATOMIC_RELAXED); } };
struct Failure { ~Failure() { __atomic_add_fetch(&destroyed, 1, __ATOMIC_RELAXED); } };

extern "C" {
void throw_cxx() {
  Cleanup cleanup;
  thrower = pthread_self();
  throw Failure();
}

void throw_foreign() {
  Cleanup cleanup;
  static _Unwind_Exception exception;
  exception.exception_class = 0x54455354'54455354;
  exception.exception_cleanup = [](_Unwind_Reason_Code, _Unwind_Exception *) { destroyed++; };
  _Unwind_RaiseException(&exception);
}

// Apple's objc_exception_throw throws the object together with a type_info of its own.
void throw_like_apple(void *object) {
  Cleanup cleanup;
  struct Thrown { void *object; const void *vtable; const char *name; void *isa; };
  auto thrown = (Thrown *)__cxa_allocate_exception(sizeof(Thrown));
  *thrown = {object, nullptr, "NSException", nullptr};
  __cxa_throw(thrown, &thrown->vtable, [](void *) { destroyed++; });
}

void throw_long(long n) { throw n; }

long catch_long(void (*callback)()) {
  try {
    Cleanup cleanup;
    callback();
  } catch (long n) {
    return n;
  }
  return 0;
}

bool on_throwing_thread() { return pthread_equal(thrower, pthread_self()); }
bool exceptions_are_settled() { return !__cxa_get_globals()->caught && !__cxa_get_globals()->uncaught; }
}

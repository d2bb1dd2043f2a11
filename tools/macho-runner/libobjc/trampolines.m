// Methods that are blocks. Each has a page of its own, which starts with code that puts the block where
// self was, and self where the selector was.
#include "libobjc.h"

#include <Block.h>
#include <pthread.h>
#include <sys/mman.h>

struct trampoline { unsigned char code[16]; void *block; struct trampoline *next; };

#ifdef __aarch64__
// mov x1, x0; ldr x0, block; ldr x16, [x0, #16]; br x16. A result in memory has a register of its own.
static const uint32_t plain[4] = {0xaa0003e1, 0x58000060, 0xf9400810, 0xd61f0200}, *const stret = plain;
#else
// mov rsi, rdi; mov rdi, block; jmp [rdi + 16], and the same one register further on.
static const unsigned char plain[16] = {0x48, 0x89, 0xfe, 0x48, 0x8b, 0x3d, 6, 0, 0, 0, 0xff, 0x67, 0x10};
static const unsigned char stret[16] = {0x48, 0x89, 0xf2, 0x48, 0x8b, 0x35, 6, 0, 0, 0, 0xff, 0x66, 0x10};
#endif

static struct trampoline *trampolines;
static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;

IMP DARWIN(imp_implementationWithBlock)(struct { Class isa; int flags; } *block) {
  enum { BLOCK_USE_STRET = 1 << 29 };
  struct trampoline *made = mmap(NULL, PAGE, PROT_READ | PROT_WRITE | PROT_EXEC, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (made == MAP_FAILED) die("mmap: %m");
  memcpy(made->code, block->flags & BLOCK_USE_STRET ? stret : plain, sizeof made->code);
  __builtin___clear_cache((char *)made, (char *)(made + 1));
  made->block = _Block_copy(block);
  pthread_mutex_lock(&lock);
  made->next = trampolines, trampolines = made;
  pthread_mutex_unlock(&lock);
  return (IMP)made;
}

void *DARWIN(imp_getBlock)(void *function) {
  pthread_mutex_lock(&lock);
  struct trampoline *found = trampolines;
  while (found && found != function) found = found->next;
  pthread_mutex_unlock(&lock);
  return found ? found->block : NULL;
}

BOOL DARWIN(imp_removeBlock)(struct trampoline *function) {
  void *block = DARWIN(imp_getBlock)(function);
  if (!block) return NO;
  function->block = NULL;
  _Block_release(block);
  return YES;
}

// Virtual memory, with Darwin's page size.
#include "../runner.h"

#include <malloc.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/param.h>

enum { DARWIN_MAP_ANON = 0x1000, DARWIN_MADV_FREE_REUSABLE = 7, OWN_TASK = 0x203 };

void *DARWIN(mmap)(void *address, size_t size, int protection, int flags, int fd, off_t offset) {
  int anonymous = flags & DARWIN_MAP_ANON;
  flags = (flags & (MAP_SHARED | MAP_PRIVATE | MAP_FIXED)) | (anonymous ? MAP_ANON | MAP_NORESERVE : 0);
  if (PAGE == 4096 || flags & MAP_FIXED || !anonymous) return mmap(address, size, protection, flags, fd, offset);

  size = roundup(size, PAGE);
  char *start = mmap(address, size + PAGE, protection, flags, fd, offset);
  if (start == MAP_FAILED) return start;
  char *aligned = (char *)roundup((uintptr_t)start, PAGE);
  if (aligned > start) munmap(start, aligned - start);
  munmap(aligned + size, start + PAGE - aligned);
  return aligned;
}

int DARWIN(madvise)(void *address, size_t size, int advice) {
  return advice == DARWIN_MADV_FREE_REUSABLE ? madvise(address, size, MADV_DONTNEED) : 0;
}

size_t DARWIN(malloc_size)(void *memory) { return malloc_usable_size(memory); }

uint32_t DARWIN(mach_task_self_) = OWN_TASK;

// This copies where the kernel would share the pages. It checks the arguments that travel on the stack.
int DARWIN(vm_remap)(uint32_t task, char **target, size_t size, size_t mask, int flags, uint32_t sourceTask, char *source,
                     int copy, int *protection, int *maxProtection, uint32_t inheritance) {
  enum { FIXED_OVERWRITE = 0x4000, LAST_INHERITANCE = 2 };
  if (task != OWN_TASK || sourceTask != task || flags != FIXED_OVERWRITE || inheritance > LAST_INHERITANCE ||
      ((uintptr_t)*target | (uintptr_t)source | size) % PAGE)
    die("vm_remap: bad arguments");
  memcpy(*target, source, size);
  *protection = *maxProtection = PROT_READ | PROT_EXEC;
  return mprotect(*target, size, *protection);
}

// It fails, so a profile lists no mappings.
int DARWIN(mach_vm_region)(void) { return 1; }

struct statistics { uint32_t blocks; size_t inUse, mostInUse, allocated; };

// There is one zone, and glibc keeps no count of its blocks.
void DARWIN(malloc_zone_statistics)(void *zone, struct statistics *statistics) {
  struct mallinfo2 own = mallinfo2();
  *statistics = (struct statistics){.inUse = own.uordblks + own.hblkhd, .allocated = own.arena + own.hblkhd};
}

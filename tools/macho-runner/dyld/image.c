// Maps a Mach-O program that Go's linker wrote, thin or universal.
#include "dyld.h"

#include <endian.h>
#include <fcntl.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/param.h>
#include <sys/stat.h>
#include <unistd.h>

#define MH_MAGIC_64 0xfeedfacf
#define FAT_MAGIC 0xcafebabe
#define LC_UNIXTHREAD 0x5
#define LC_LOAD_DYLIB 0xc
#define LC_SEGMENT_64 0x19
#define LC_DYLD_INFO_ONLY 0x80000022
#define LC_MAIN 0x80000028
#define SG_READ_ONLY 0x10
#ifdef __aarch64__
#define CPU_TYPE 0x100000c
#else
#define CPU_TYPE 0x1000007
#endif

struct header { uint32_t magic, cpu, subtype, fileType, commandCount, commandsSize, flags, reserved; };
struct fatHeader { uint32_t magic, count; struct { uint32_t cpu, subtype, offset, size, alignment; } slices[]; };
struct range { uint32_t offset, size; };
struct dyldInfo { uint32_t command, commandSize; struct range rebases, bindings, weakBindings, lazyBindings; };

static uint8_t *mapSlice(const char *path) {
  struct stat status;
  int fd = open(path, O_RDONLY | O_CLOEXEC);
  if (fd < 0 || fstat(fd, &status)) die("%s: %m", path);
  uint8_t *file = mmap(NULL, status.st_size, PROT_READ, MAP_PRIVATE, fd, 0);
  close(fd);
  if (file == MAP_FAILED) die("%s: %m", path);

  struct fatHeader *fat = (void *)file;
  for (uint32_t i = 0; be32toh(fat->magic) == FAT_MAGIC && i < be32toh(fat->count); i++)
    if (be32toh(fat->slices[i].cpu) == CPU_TYPE) file += be32toh(fat->slices[i].offset);
  struct header *header = (void *)file;
  if (header->magic != MH_MAGIC_64 || header->cpu != CPU_TYPE) die("%s has no code for this architecture", path);
  return file;
}

// Copies the segments to an address of the system's choice, and returns that of the first.
static uint8_t *placeSegments(struct image *image, const uint8_t *file) {
  uint64_t low = UINT64_MAX, high = 0;
  for (int i = 0; i < image->segmentCount; i++) {
    struct segment *segment = image->segments[i];
    if (!segment->protection) continue;
    low = MIN(low, segment->address);
    high = MAX(high, segment->address + segment->size);
  }
  void *space = mmap(NULL, high - low + PAGE, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANON, -1, 0);
  if (space == MAP_FAILED) die("no room for the program: %m");
  image->slide = roundup((uintptr_t)space, PAGE) - low;
  for (int i = 0; i < image->segmentCount; i++) {
    struct segment *segment = image->segments[i];
    if (segment->protection) memcpy(segmentStart(image, i), file + segment->offset, MIN(segment->fileSize, segment->size));
  }
  return (uint8_t *)low + image->slide;
}

// Linux gives no way to set TPIDRRO_EL0, so read TPIDR_EL0. It is the only edit to the program.
static void redirectThreadPointer(const struct image *image, const struct section *text) {
#ifdef __aarch64__
  const uint32_t readTPIDRRO = 0xd53bd060, readTPIDR = 0xd53bd040, target = 31;
  uint32_t *code = (uint32_t *)(text->address + image->slide);
  for (size_t i = 0; i < text->size / sizeof *code; i++)
    if ((code[i] & ~target) == readTPIDRRO) code[i] = readTPIDR | (code[i] & target);
#endif
}

static void protectSegments(const struct image *image) {
  for (int i = 0; i < image->segmentCount; i++) {
    struct segment *segment = image->segments[i];
    for (uint32_t j = 0; j < segment->sectionCount; j++)
      if (!strcmp(segment->sections[j].name, "__text")) redirectThreadPointer(image, &segment->sections[j]);
    int protection = segment->flags & SG_READ_ONLY ? PROT_READ : segment->protection;
    if (protection) mprotect(segmentStart(image, i), segment->size, protection);
  }
}

void loadProgram(struct image *image, const char *path) {
  *image = (struct image){0};
  uint8_t *file = mapSlice(path);
  struct dyldInfo *info = NULL;
  uint64_t entry = 0;

  uint32_t *command = (uint32_t *)(file + sizeof(struct header));
  for (uint32_t left = ((struct header *)file)->commandCount; left--; command += command[1] / sizeof *command) {
    switch (command[0]) {
      case LC_SEGMENT_64:
        if (image->segmentCount == COUNT(image->segments)) die("%s has too many segments", path);
        image->segments[image->segmentCount++] = (void *)command;
        break;
      case LC_DYLD_INFO_ONLY:
        info = (void *)command;
        break;
      case LC_MAIN:
        entry = *(uint64_t *)(command + 2);
        break;
      case LC_UNIXTHREAD:  // Go's choice on amd64, where %rip is the seventeenth register
        entry = ((uint64_t *)(command + 4))[16];
        image->entryIsRaw = 1;
        break;
      case LC_LOAD_DYLIB:
        if (!DARWIN(dlopen)((char *)command + command[2], 0)) die("%s", DARWIN(dlerror)());
        break;
    }
  }
  if (!entry) die("%s is not a program", path);
  if (!info) die("%s has no LC_DYLD_INFO_ONLY, and chained fixups are not read", path);

  uint8_t *base = placeSegments(image, file);
  image->entry = image->entryIsRaw ? (uint8_t *)entry + image->slide : base + entry;
  rebase(image, file + info->rebases.offset, info->rebases.size);
  bind(image, file + info->bindings.offset, info->bindings.size);
  bind(image, file + info->lazyBindings.offset, info->lazyBindings.size);
  protectSegments(image);
}

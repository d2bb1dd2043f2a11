#pragma once
#include "../runner.h"

struct section {
  char name[16], segment[16];
  uint64_t address, size;
  uint32_t offset, alignment, relocations, relocationCount, flags, reserved[3];
};

struct segment {
  uint32_t command, commandSize;
  char name[16];
  uint64_t address, size, offset, fileSize;
  uint32_t maxProtection, protection, sectionCount, flags;
  struct section sections[];
};

// A program in memory.
struct image {
  struct segment *segments[16];
  int segmentCount;
  intptr_t slide;
  void *entry;
  int entryIsRaw;  // it expects the kernel's stack, not a call
};

static inline uint8_t *segmentStart(const struct image *image, int index) {
  return (uint8_t *)image->segments[index]->address + image->slide;
}

void loadProgram(struct image *image, const char *path);
void rebase(const struct image *image, const uint8_t *opcodes, size_t size);
void bind(const struct image *image, const uint8_t *opcodes, size_t size);

void *DARWIN(dlopen)(const char *path, int flags);
char *DARWIN(dlerror)(void);
// The address of a symbol of libSystem or of any library that the program opened, or NULL.
void *anySymbol(const char *name);

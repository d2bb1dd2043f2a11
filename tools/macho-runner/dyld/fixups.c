// Interprets the rebase and bind opcodes of LC_DYLD_INFO_ONLY.
#include "dyld.h"

#include <string.h>
#include <sys/mman.h>

#define WORD sizeof(void *)

static uint64_t readLEB(const uint8_t **cursor, int isSigned) {
  uint64_t value = 0, shift = 0, byte;
  do {
    byte = *(*cursor)++;
    value |= (byte & 0x7f) << shift;
    shift += 7;
  } while (byte & 0x80);
  return isSigned && byte & 0x40 && shift < 64 ? value | UINT64_MAX << shift : value;
}

static uint64_t readULEB(const uint8_t **cursor) { return readLEB(cursor, 0); }

void rebase(const struct image *image, const uint8_t *cursor, size_t size) {
  enum { SET_SEGMENT = 2, ADD, ADD_WORDS, DO_FEW, DO_MANY, DO_AND_ADD, DO_MANY_SKIPPING };
  uint8_t *at = NULL;
  for (const uint8_t *end = cursor + size; cursor < end;) {
    uint64_t opcode = *cursor >> 4, immediate = *cursor & 15, count = 0, skip = 0;
    cursor++;
    switch (opcode) {
      case SET_SEGMENT: at = segmentStart(image, immediate) + readULEB(&cursor); break;
      case ADD: at += readULEB(&cursor); break;
      case ADD_WORDS: at += WORD * immediate; break;
      case DO_FEW: count = immediate; break;
      case DO_MANY: count = readULEB(&cursor); break;
      case DO_AND_ADD: count = 1; skip = readULEB(&cursor); break;
      case DO_MANY_SKIPPING: count = readULEB(&cursor); skip = readULEB(&cursor); break;
    }
    for (; count--; at += WORD + skip) *(intptr_t *)at += image->slide;
  }
}

static void reportMissing(const char *name) { die("%s is not implemented", name); }

// Returns code that names an import that nothing provides. Most of them are never called.
static void *trapFor(const char *name) {
  static struct trap { uint8_t code[16]; const char *name; void *report; } *next, *end;
  if (next == end) {
    next = mmap(NULL, PAGE, PROT_READ | PROT_WRITE | PROT_EXEC, MAP_PRIVATE | MAP_ANON, -1, 0);
    end = next + PAGE / sizeof *next;
  }
  *next = (struct trap){.name = name, .report = reportMissing};
#ifdef __x86_64__
  memcpy(next->code, "\x48\x8b\x3d\x09\0\0\0\xff\x25\x0b\0\0\0", 13);  // mov name, %rdi; jmp *report
#else
  memcpy(next->code, (uint32_t[]){0x58000080, 0x580000b0, 0xd61f0200}, 12);  // ldr x0, name; ldr x16, report; br x16
#endif
  return next++;
}

void bind(const struct image *image, const uint8_t *cursor, size_t size) {
  enum { SET_LIBRARY = 2, SET_SYMBOL = 4, SET_ADDEND = 6, SET_SEGMENT, ADD, DO, DO_AND_ADD, DO_AND_ADD_WORDS, DO_MANY_SKIPPING };
  const char *name = NULL;
  int64_t addend = 0;
  uint8_t *at = NULL;
  for (const uint8_t *end = cursor + size; cursor < end;) {
    uint64_t opcode = *cursor >> 4, immediate = *cursor & 15, count = 0, skip = 0;
    cursor++;
    switch (opcode) {
      case SET_LIBRARY: readULEB(&cursor); break;
      case SET_SYMBOL:
        name = (char *)cursor + (*cursor == '_');
        cursor += strlen((char *)cursor) + 1;
        break;
      case SET_ADDEND: addend = readLEB(&cursor, 1); break;
      case SET_SEGMENT: at = segmentStart(image, immediate) + readULEB(&cursor); break;
      case ADD: at += readULEB(&cursor); break;
      case DO: count = 1; break;
      case DO_AND_ADD: count = 1; skip = readULEB(&cursor); break;
      case DO_AND_ADD_WORDS: count = 1; skip = WORD * immediate; break;
      case DO_MANY_SKIPPING: count = readULEB(&cursor); skip = readULEB(&cursor); break;
    }
    for (; count--; at += WORD + skip) *(char **)at = (char *)(anySymbol(name) ?: trapFor(name)) + addend;
  }
}

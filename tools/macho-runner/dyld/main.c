// Starts a program as Darwin's kernel and dyld would.
#include "dyld.h"

#include <alloca.h>
#include <pthread.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

void die(const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  dprintf(STDERR_FILENO, "macho-runner: ");
  vdprintf(STDERR_FILENO, format, arguments);
  dprintf(STDERR_FILENO, "\n");
  _exit(125);
}

// As a thread exits, Darwin runs the destructors of the program's keys before the system's. glibc goes
// by number, so the low ones are kept from GNUstep.
static void startSystem(int argc, char **argv) {
  pthread_key_t reserved[16];
  for (size_t i = 0; i < COUNT(reserved); i++) pthread_key_create(&reserved[i], NULL);
  startObjC(argc, argv, environ);
  for (size_t i = 0; i < COUNT(reserved); i++) pthread_key_delete(reserved[i]);
}

int main(int argc, char **argv) {
  if (argc < 2) die("no program was given");
  argc--;
  argv++;
  enterThread();
  startSystem(argc, argv);
  struct image image;
  loadProgram(&image, argv[0]);

  // Go finds the environment and its own path behind argv: argc, then three lists that end in NULL.
  int variables = 0;
  while (environ[variables]) variables++;
  size_t size = (1 + argc + 1 + variables + 1 + 2) * sizeof(char *);
  char **stack = memset(alloca(size), 0, size);
  char **arguments = stack + 1, **environment = arguments + argc + 1, **apple = environment + variables + 1;
  stack[0] = (char *)(intptr_t)argc;
  memcpy(arguments, argv, argc * sizeof(char *));
  memcpy(environment, environ, variables * sizeof(char *));
  if (asprintf(apple, "executable_path=%s", argv[0]) < 0) die("out of memory");

#ifdef __x86_64__
  if (image.entryIsRaw) __asm__ volatile("mov %0, %%rsp; jmp *%1" : : "r"(stack), "r"(image.entry) : "memory");
#endif
  return ((int (*)(int, char **, char **, char **))image.entry)(argc, arguments, environment, apple);
}

// Child processes. A Mach-O program gets a runner of its own, and any other is Linux's.
#include "libsystem.h"

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

static int isMachO(const char *path) {
  char magic[4] = {0};
  int fd = open(path, O_RDONLY | O_CLOEXEC);
  if (fd < 0) return 0;
  int whole = read(fd, magic, sizeof magic) == sizeof magic;
  close(fd);
  return whole && (!memcmp(magic, "\xcf\xfa\xed\xfe", 4) || !memcmp(magic, "\xca\xfe\xba\xbe", 4));
}

int DARWIN(execve)(char *path, char **argv, char **environment) {
  if (!isMachO(path)) return checked(execve(path, argv, environment));
  int count = 0;
  while (argv[count]) count++;
  char *words[1 + count + 1];
  memcpy(words + 1, argv, (count + 1) * sizeof *argv);
  words[0] = getenv("MACHO_RUNNER");
  words[1] = path;
  return checked(execve(words[0], words, environment));
}

int DARWIN(wait4)(pid_t pid, int *status, int options, struct rusage *usage) {
  pid_t ended = wait4(pid, status, options, usage);
  if (ended > 0 && status && WIFSIGNALED(*status)) *status = darwinSignal(WTERMSIG(*status));
  if (ended > 0 && usage) usage->ru_maxrss *= 1024;
  return ended;
}

// Darwin counts the peak in bytes.
int DARWIN(getrusage)(int who, struct rusage *usage) {
  if (getrusage(who, usage)) return -1;
  usage->ru_maxrss *= 1024;
  return 0;
}

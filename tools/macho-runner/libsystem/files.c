// Files and folders.
#include "libsystem.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
  DARWIN_AT_FDCWD = -2,
  DARWIN_AT_SYMLINK_NOFOLLOW = 0x20,
  DARWIN_AT_REMOVEDIR = 0x80,
  DARWIN_F_DUPFD_CLOEXEC = 67,
};

static const struct { int darwin, own; } openFlags[] = {
    {0x4, O_NONBLOCK}, {0x8, O_APPEND}, {0x100, O_NOFOLLOW},     {0x200, O_CREAT},
    {0x400, O_TRUNC},  {0x800, O_EXCL}, {0x100000, O_DIRECTORY}, {0x1000000, O_CLOEXEC},
};

static int linuxFlags(int darwin) {
  int own = darwin & O_ACCMODE;
  for (size_t i = 0; i < COUNT(openFlags); i++) own |= darwin & openFlags[i].darwin ? openFlags[i].own : 0;
  return own;
}

static int darwinFlags(int own) {
  int darwin = own & O_ACCMODE;
  for (size_t i = 0; i < COUNT(openFlags); i++) darwin |= own & openFlags[i].own ? openFlags[i].darwin : 0;
  return darwin;
}

// The numbers below 35 agree, but for EAGAIN.
long checked(long result) {
  static const uint8_t moved[] = {[EAGAIN] = 35, [ELOOP] = 62, [ENAMETOOLONG] = 63, [ENOTEMPTY] = 66};
  if (result < 0 && (size_t)errno < COUNT(moved) && moved[errno]) errno = moved[errno];
  return result;
}

static int folder(int fd) { return fd == DARWIN_AT_FDCWD ? AT_FDCWD : fd; }

long DARWIN(read)(int fd, void *buffer, size_t size) { return checked(read(fd, buffer, size)); }
long DARWIN(write)(int fd, const void *buffer, size_t size) { return checked(write(fd, buffer, size)); }
int DARWIN(rmdir)(const char *path) { return checked(rmdir(path)); }
int DARWIN(faccessat)(int fd, const char *path, int mode) { return checked(faccessat(folder(fd), path, mode, 0)); }

// Go passes the variadic argument of these three in its register as well as on the stack.
int DARWIN(openat)(int fd, const char *path, int flags, int mode) { return checked(openat(folder(fd), path, linuxFlags(flags), mode)); }
int DARWIN(open)(const char *path, int flags, int mode) { return DARWIN(openat)(DARWIN_AT_FDCWD, path, flags, mode); }

long DARWIN(fcntl)(int fd, int command, long argument) {
  int result;
  switch (command) {
    case F_DUPFD:
    case F_GETFD:
    case F_SETFD: return fcntl(fd, command, argument);
    case DARWIN_F_DUPFD_CLOEXEC: return fcntl(fd, F_DUPFD_CLOEXEC, argument);
    case F_SETFL: return fcntl(fd, command, linuxFlags(argument));
    case F_GETFL: return (result = fcntl(fd, command)) < 0 ? result : darwinFlags(result);
  }
  errno = EINVAL;
  return -1;
}

int DARWIN(unlinkat)(int fd, const char *path, int flags) {
  return checked(unlinkat(folder(fd), path, flags & DARWIN_AT_REMOVEDIR ? AT_REMOVEDIR : 0));
}

struct status {
  int32_t device;
  uint16_t mode, links;
  uint64_t inode;
  uint32_t uid, gid;
  int32_t specialDevice;
  struct timespec accessed, modified, changed, born;
  int64_t size, blocks;
  int32_t blockSize, rest[7];
};

static int translateStatus(int result, const struct stat *s, struct status *status) {
  if (result) return checked(result);
  *status = (struct status){s->st_dev,  s->st_mode, s->st_nlink, s->st_ino,  s->st_uid,  s->st_gid,    s->st_rdev,
                            s->st_atim, s->st_mtim, s->st_ctim,  s->st_ctim, s->st_size, s->st_blocks, s->st_blksize};
  return 0;
}

int DARWIN(fstatat)(int fd, const char *path, struct status *status, int flags) {
  struct stat own;
  return translateStatus(fstatat(folder(fd), path, &own, flags & DARWIN_AT_SYMLINK_NOFOLLOW ? AT_SYMLINK_NOFOLLOW : 0), &own, status);
}

int DARWIN(fstat)(int fd, struct status *status) {
  struct stat own;
  return translateStatus(fstat(fd, &own), &own, status);
}

int DARWIN(stat)(const char *path, struct status *status) { return DARWIN(fstatat)(DARWIN_AT_FDCWD, path, status, 0); }
int DARWIN(lstat)(const char *path, struct status *status) { return DARWIN(fstatat)(DARWIN_AT_FDCWD, path, status, DARWIN_AT_SYMLINK_NOFOLLOW); }

struct entry { uint64_t inode, offset; uint16_t size, length; uint8_t type; char name[1024]; };

DIR *DARWIN(fdopendir)(int fd) { return fdopendir(fd); }

int DARWIN(readdir_r)(DIR *directory, struct entry *entry, struct entry **result) {
  struct dirent *own = readdir(directory);
  *result = own ? entry : NULL;
  if (!own) return 0;
  *entry = (struct entry){.inode = own->d_ino, .size = sizeof *entry, .length = strlen(own->d_name), .type = own->d_type};
  strcpy(entry->name, own->d_name);
  return 0;
}

// Their names on amd64.
ALIAS(stat64, stat);
ALIAS(lstat64, lstat);
ALIAS(fstat64, fstat);
ALIAS(fstatat64, fstatat);
ALIAS(fdopendir$INODE64, fdopendir);
ALIAS(readdir_r$INODE64, readdir_r);

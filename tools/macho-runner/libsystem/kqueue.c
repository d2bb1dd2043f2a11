// kqueue, for Go's poller alone: edge-triggered reading and writing, and one user event to wake it.
#include "libsystem.h"

#include <errno.h>
#include <sys/epoll.h>
#include <sys/eventfd.h>
#include <sys/param.h>
#include <time.h>

enum { EVFILT_READ = -1, EVFILT_WRITE = -2, EVFILT_USER = -10 };

struct event { uint64_t identifier; int16_t filter; uint16_t flags; uint32_t notes; int64_t data; void *user; };

static struct event wakeEvent;
static int wakeFD = -1;
static void *users[1 << 16];  // by descriptor

int DARWIN(kqueue)(void) { return epoll_create1(EPOLL_CLOEXEC); }

static int apply(int queue, const struct event *change) {
  if (change->filter == EVFILT_USER && change->notes) return eventfd_write(wakeFD, 1);
  if (change->filter == EVFILT_USER) {
    wakeEvent = *change;
    wakeFD = eventfd(0, EFD_CLOEXEC | EFD_NONBLOCK);
    return epoll_ctl(queue, EPOLL_CTL_ADD, wakeFD, &(struct epoll_event){EPOLLIN | EPOLLET, {.fd = wakeFD}});
  }
  int fd = change->identifier;
  if ((size_t)fd >= COUNT(users)) die("kevent: too many descriptors");
  users[fd] = change->user;
  int result = epoll_ctl(queue, EPOLL_CTL_ADD, fd, &(struct epoll_event){EPOLLIN | EPOLLOUT | EPOLLRDHUP | EPOLLET, {.fd = fd}});
  return result && errno == EEXIST ? 0 : result;
}

// A long, since Go compares the whole register with the -1 that Darwin leaves there.
long DARWIN(kevent)(int queue, const struct event *changes, int changeCount, struct event *events, int room, const struct timespec *wait) {
  for (int i = 0; i < changeCount; i++)
    if (apply(queue, &changes[i])) return -1;
  if (!room) return 0;

  struct epoll_event ready[room / 2];
  int milliseconds = wait ? MIN(wait->tv_sec, 1000000) * 1000 + (wait->tv_nsec + 999999) / 1000000 : -1;
  int readyCount = epoll_wait(queue, ready, room / 2, milliseconds), count = 0;
  if (readyCount < 0) return -1;
  for (int i = 0; i < readyCount; i++) {
    int fd = ready[i].data.fd;
    if (fd == wakeFD) {
      events[count++] = wakeEvent;
      continue;
    }
    // Go takes a wake-up for what it is not waiting for in its stride.
    events[count++] = (struct event){fd, EVFILT_READ, .user = users[fd]};
    events[count++] = (struct event){fd, EVFILT_WRITE, .user = users[fd]};
  }
  return count;
}

// Dispatch queues, which are objects. The main run loop serves the main queue, and a bounded set of
// threads the others.
#include "libobjc.h"

#include <Block.h>
#include <pthread.h>
#include <sys/eventfd.h>

struct task { void (*function)(void *), *context; struct task *next; };
struct tasks { struct task *first, *last; };

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;

static void push(struct tasks *tasks, void (*function)(void *), void *context) {
  struct task *task = malloc(sizeof *task);
  *task = (struct task){function, context};
  *(tasks->first ? &tasks->last->next : &tasks->first) = task;
  tasks->last = task;
}

// Runs the first task, without the lock that the caller holds.
static void runFirst(struct tasks *tasks) {
  struct task task = *tasks->first;
  free(tasks->first);
  tasks->first = task.next;
  pthread_mutex_unlock(&lock);
  NSAutoreleasePool *pool = [NSAutoreleasePool new];
  task.function(task.context);
  [pool release];
  pthread_mutex_lock(&lock);
}

enum { MOST_WORKERS = 64 };
static struct tasks shared;
static int workers, unfinished;
static pthread_cond_t arrived = PTHREAD_COND_INITIALIZER;

static void *work(void *unused) {
  pthread_mutex_lock(&lock);
  for (;; unfinished--) {
    while (!shared.first) pthread_cond_wait(&arrived, &lock);
    runFirst(&shared);
  }
}

static void share(void (*function)(void *), void *context) {
  push(&shared, function, context);
  pthread_t thread;
  if (++unfinished > workers && workers < MOST_WORKERS && !pthread_create(&thread, NULL, work, NULL)) workers++;
  pthread_cond_signal(&arrived);
}

@interface OS_dispatch_queue : NSObject
@end
@implementation OS_dispatch_queue
- (void)submit:(void (*)(void *))function context:(void *)context {
  pthread_mutex_lock(&lock);
  share(function, context);
  pthread_mutex_unlock(&lock);
}
@end

@interface OS_dispatch_queue_serial : OS_dispatch_queue {
  struct tasks tasks;
  BOOL draining;
}
@end
@implementation OS_dispatch_queue_serial
static void drain(void *context) {
  OS_dispatch_queue_serial *queue = context;
  pthread_mutex_lock(&lock);
  while (queue->tasks.first) runFirst(&queue->tasks);
  queue->draining = NO;
  pthread_mutex_unlock(&lock);
  [queue release];
}

- (void)submit:(void (*)(void *))function context:(void *)context {
  [self retain];
  pthread_mutex_lock(&lock);
  push(&tasks, function, context);
  BOOL wasIdle = !draining;
  draining = YES;
  if (wasIdle) share(drain, self);
  pthread_mutex_unlock(&lock);
  if (!wasIdle) [self release];
}
@end

@interface OS_dispatch_queue_global : OS_dispatch_queue
@end
@implementation OS_dispatch_queue_global
- (id)retain { return self; }
- (oneway void)release {}
@end

static struct tasks mainTasks;
static BOOL mainIsDraining;
static int mainWakeUp;

@interface OS_dispatch_queue_main : OS_dispatch_queue_global <RunLoopEvents>
@end
@implementation OS_dispatch_queue_main
// The queue is serial: a run loop inside one of its tasks does not serve it.
- (void)receivedEvent:(void *)data type:(RunLoopEventType)type extra:(void *)extra forMode:(NSString *)mode {
  eventfd_read(mainWakeUp, &(eventfd_t){0});
  if (mainIsDraining) return;
  mainIsDraining = YES;
  pthread_mutex_lock(&lock);
  for (struct task *last = mainTasks.last, *done = NULL; mainTasks.first && done != last; runFirst(&mainTasks)) done = mainTasks.first;
  if (mainTasks.first) eventfd_write(mainWakeUp, 1);
  pthread_mutex_unlock(&lock);
  mainIsDraining = NO;
}

- (void)submit:(void (*)(void *))function context:(void *)context {
  pthread_mutex_lock(&lock);
  if (!mainTasks.first) eventfd_write(mainWakeUp, 1);
  push(&mainTasks, function, context);
  pthread_mutex_unlock(&lock);
}
@end

struct objc_object DARWIN(_dispatch_main_q);
static id globalQueue;

id DARWIN(dispatch_get_global_queue)(long priority, unsigned long flags) { return flags ? nil : globalQueue; }
id DARWIN(dispatch_queue_create)(const char *label, void *attributes) { return [OS_dispatch_queue_serial new]; }
void DARWIN(dispatch_retain)(id queue) { [queue retain]; }
void DARWIN(dispatch_release)(id queue) { [queue release]; }
void DARWIN(dispatch_async_f)(id queue, void *context, void (*function)(void *)) { [queue submit:function context:context]; }

static void runBlock(void *block) {
  ((void (^)(void))block)();
  _Block_release(block);
}

void DARWIN(dispatch_async)(id queue, void *block) { [queue submit:runBlock context:_Block_copy(block)]; }

void startQueues(void) {
  DARWIN(_dispatch_main_q).class_pointer = [OS_dispatch_queue_main class];
  globalQueue = [OS_dispatch_queue_global new];
  mainWakeUp = eventfd(0, EFD_CLOEXEC | EFD_NONBLOCK);
  id watcher = [OS_dispatch_queue_main new];
  NSString *commonModes[] = {NSDefaultRunLoopMode, @"NSModalPanelRunLoopMode", @"NSEventTrackingRunLoopMode"};
  for (size_t i = 0; i < COUNT(commonModes); i++)
    [[NSRunLoop currentRunLoop] addEvent:(void *)(intptr_t)mainWakeUp type:ET_RDESC watcher:watcher forMode:commonModes[i]];
}

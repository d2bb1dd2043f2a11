// Signals, with the context translated both ways, so that preemption and nil dereferences work.
#include "libsystem.h"

#include <errno.h>
#include <pthread.h>
#include <signal.h>
#include <string.h>

// By Darwin's numbers.
static const uint8_t linuxSignals[32] = {
    0,       SIGHUP,  SIGINT,  SIGQUIT, SIGILL,    SIGTRAP, SIGABRT,  SIGSTKFLT, SIGFPE,  SIGKILL, SIGBUS,
    SIGSEGV, SIGSYS,  SIGPIPE, SIGALRM, SIGTERM,   SIGURG,  SIGSTOP,  SIGTSTP,   SIGCONT, SIGCHLD, SIGTTIN,
    SIGTTOU, SIGIO,   SIGXCPU, SIGXFSZ, SIGVTALRM, SIGPROF, SIGWINCH, SIGPWR,    SIGUSR1, SIGUSR2};

enum { DARWIN_SA_ONSTACK = 1, DARWIN_SA_RESTART = 2, DARWIN_SS_DISABLE = 4, DARWIN_FPE_INTDIV = 7 };

struct action { void *handler; uint32_t mask; int flags; };
struct stack { void *base; size_t size; int flags; };
struct information { int number, error, code, pid, uid, status; void *address, *rest[9]; };
struct machine { uint64_t exceptionState[2], registers[158]; };
struct context { int onStack; uint32_t mask; struct stack stack; void *link; size_t size; struct machine *machine; };

static struct action actions[COUNT(linuxSignals)];

// Linux's place for the register that Darwin keeps at an index.
#ifdef __x86_64__
static const int order[] = {REG_RAX, REG_RBX, REG_RCX, REG_RDX, REG_RDI, REG_RSI, REG_RBP, REG_RSP, REG_R8,
                            REG_R9,  REG_R10, REG_R11, REG_R12, REG_R13, REG_R14, REG_R15, REG_RIP, REG_EFL};
enum { REGISTERS = COUNT(order) };
static uint64_t *linuxRegister(ucontext_t *context, int index) { return (uint64_t *)&context->uc_mcontext.gregs[order[index]]; }
#else
enum { REGISTERS = 33 };  // x0 to x30, sp and pc
static uint64_t *linuxRegister(ucontext_t *context, int index) { return (uint64_t *)context->uc_mcontext.regs + index; }
#endif

int darwinSignal(int number) {
  const uint8_t *found = memchr(linuxSignals, number, sizeof linuxSignals);
  return found ? found - linuxSignals : number;
}

static sigset_t linuxMask(uint32_t mask) {
  sigset_t set;
  sigemptyset(&set);
  for (size_t i = 1; i < COUNT(linuxSignals); i++)
    if (mask >> (i - 1) & 1) sigaddset(&set, linuxSignals[i]);
  return set;
}

static void onSignal(int linuxNumber, siginfo_t *info, void *linuxContext) {
  int number = darwinSignal(linuxNumber), savedError = errno;
  struct information information = {.number = number, .code = info->si_code > 0 ? info->si_code : 0, .address = info->si_addr};
  if (linuxNumber == SIGFPE && info->si_code == FPE_INTDIV) information.code = DARWIN_FPE_INTDIV;
  struct machine machine = {0};
  struct context context = {.size = sizeof machine, .machine = &machine};

  for (int i = 0; i < REGISTERS; i++) machine.registers[i] = *linuxRegister(linuxContext, i);
  ((void (*)(int, void *, void *))actions[number].handler)(number, &information, &context);
  for (int i = 0; i < REGISTERS; i++) *linuxRegister(linuxContext, i) = machine.registers[i];
  errno = savedError;
}

int DARWIN(sigaction)(int number, const struct action *new, struct action *old) {
  if (old) *old = actions[number];
  if (!new) return 0;
  actions[number] = *new;
  struct sigaction own = {
      .sa_sigaction = new->handler == SIG_DFL || new->handler == SIG_IGN ? new->handler : (void *)onSignal,
      .sa_mask = linuxMask(new->mask),
      .sa_flags = SA_SIGINFO | (new->flags & DARWIN_SA_ONSTACK ? SA_ONSTACK : 0) | (new->flags & DARWIN_SA_RESTART ? SA_RESTART : 0),
  };
  sigaction(linuxSignals[number], &own, NULL);
  return 0;
}

int DARWIN(pthread_sigmask)(int how, const uint32_t *new, uint32_t *old) {
  sigset_t set = linuxMask(new ? *new : 0), before;
  int error = pthread_sigmask(how - 1, new ? &set : NULL, &before);
  if (old) *old = 0;
  for (size_t i = 1; old && i < COUNT(linuxSignals); i++) *old |= sigismember(&before, linuxSignals[i]) << (i - 1);
  return error;
}

int DARWIN(sigaltstack)(const struct stack *new, struct stack *old) {
  stack_t own, before;
  if (new) own = (stack_t){.ss_sp = new->base, .ss_size = new->size, .ss_flags = new->flags & DARWIN_SS_DISABLE ? SS_DISABLE : 0};
  if (sigaltstack(new ? &own : NULL, &before)) return -1;
  if (old) *old = (struct stack){before.ss_sp, before.ss_size, before.ss_flags & SS_DISABLE ? DARWIN_SS_DISABLE : before.ss_flags};
  return 0;
}

int DARWIN(sigfillset)(uint32_t *set) {
  *set = UINT32_MAX;
  return 0;
}

// Go may signal an M that has just lost its thread. Darwin checks the handle, where glibc would crash.
int DARWIN(pthread_kill)(pthread_t thread, int number) { return thread ? pthread_kill(thread, linuxSignals[number]) : ESRCH; }
int DARWIN(raise)(int number) { return raise(linuxSignals[number]); }
int DARWIN(kill)(pid_t pid, int number) { return kill(pid, linuxSignals[number]); }

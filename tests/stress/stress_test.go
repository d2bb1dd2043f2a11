// Package stress runs programs that mix the runtime's features across goroutines, each
// in fresh processes, since a process has only one first call.
//
//	go test ./tests/stress -runs 100
//	go test ./tests/stress -runs 100 -race -tags objcgo_edition2
//	tools/macho-runner/go arm64 test ./tests/stress -runs 100
package stress

import (
	"context"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"strconv"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"

	"github.com/objcgo/objcgo/internal/testenv"
)

var (
	runs      = flag.Int("runs", 3, "how many processes each program gets")
	firstSeed = flag.Uint64("seed", 1, "the seed of the first process; the next ones count up")
)

// childVariable holds a program's name and its seed.
const childVariable = "OBJCGO_STRESS"

// Every program is a mix of steps. All but the last repeat one, which once crashed.
var programs = map[string][]step{
	"first-pool":       {emptyPool},
	"first-array":      {makeArray},
	"outliving-a-call": {collectDuringACall},
	"thread-exit":      {exitThreadInAPool, exitThreadWithNoPool},
	"small-pointer":    {growStackWithASmallNumber},
	"mixed": {
		emptyPool, collectDuringACall, exitThreadInAPool, exitThreadWithNoPool, growStackWithASmallNumber,
		nestPools, callBack, defineClass, throw, dispatchTasks,
	},
}

func TestMain(m *testing.M) {
	name, seed, isChild := strings.Cut(os.Getenv(childVariable), " ")
	if !isChild {
		m.Run()
		return
	}
	number, _ := strconv.ParseUint(seed, 10, 64)
	mix(programs[name], number)
	fmt.Println("finished")
	// With -race, os.Exit runs C's exit handlers under a lock of the Go runtime. GNUstep's free
	// objects, and a dealloc in Go that has to wait for a dying thread's is then fatal.
	syscall.Exit(0)
}

// mix starts goroutines together, so that their first calls race.
func mix(steps []step, seed uint64) {
	const goroutines, rounds = 8, 6
	var group sync.WaitGroup
	start := make(chan struct{})
	for i := range uint64(goroutines) {
		group.Go(func() {
			w := newWorker(seed, i)
			<-start
			for range rounds {
				steps[w.IntN(len(steps))](w)
			}
			w.awaitDeallocs()
		})
	}
	close(start)
	group.Wait()
}

func TestFreshProcesses(t *testing.T) {
	testenv.Foundation(t)
	for name := range programs {
		t.Run(name, func(t *testing.T) {
			for i := range uint64(*runs) {
				runChild(t, name, *firstSeed+i)
			}
		})
	}
}

func runChild(t *testing.T, name string, seed uint64) {
	ctx, cancel := context.WithTimeout(t.Context(), 5*time.Minute)
	defer cancel()
	child := exec.CommandContext(ctx, os.Args[0])
	// The child does not ask the race detector for its verdict, so a race has to end it.
	child.Env = append(os.Environ(), fmt.Sprint(childVariable, "=", name, " ", seed), "GORACE=halt_on_error=1")
	// By the last line too: C code that calls exit(0) would pass for success.
	if output, err := child.CombinedOutput(); err != nil || !strings.HasSuffix(string(output), "finished\n") {
		t.Errorf("seed %d: %v\n%s", seed, err, output)
	}
}

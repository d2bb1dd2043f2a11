//go:build objcgo_edition2

package bridge

import (
	"runtime"
	"sync"
	"sync/atomic"
	"time"
	"unsafe"

	"github.com/objcgo/objcgo/internal/ffi"
)

// Objects are released in batches on a goroutine of their own. A dealloc may run
// the program's code, which may block or take the program's locks.
var releaser struct {
	turn     reentrantMutex
	released atomic.Uint64

	sync.Mutex
	collected []unsafe.Pointer
}

func cellCollected(object unsafe.Pointer) {
	releaser.Lock()
	defer releaser.Unlock()
	if releaser.collected = append(releaser.collected, object); len(releaser.collected) == 1 {
		go releaseBatch(takeCollected)
	}
}

func takeCollected() (batch []unsafe.Pointer) {
	releaser.Lock()
	defer releaser.Unlock()
	batch, releaser.collected = releaser.collected, nil
	return batch
}

func releaseBatch(take func() []unsafe.Pointer) {
	releaser.turn.enter()
	defer releaser.turn.leave()
	defer leavePool(enterPool())
	for _, object := range take() {
		if e, taken := takeIfUnreachable(object); taken {
			dispose(object, e.onMain, false)
		}
	}
}

// findUnreachable collects, and does not wait for the cleanups to be run.
func findUnreachable() (batch []unsafe.Pointer) {
	runtime.GC()
	eachEntry(func(object unsafe.Pointer, e entry) {
		if e.cell.Value() == nil {
			batch = append(batch, object)
		}
	})
	return batch
}

// Collect releases every object that Go cannot reach, and those that only they
// kept. It waits for the main thread to do its part only if it is called there.
func Collect() {
	if releaser.turn.isHeldByCaller() {
		return
	}
	// A block or an error that is collected lets go by a cleanup, a round later.
	for idle := 0; idle < 2; idle++ {
		before := releaser.released.Load()
		ageExposed()
		ageExposed()
		done := make(chan struct{})
		go func() {
			defer close(done)
			releaseBatch(findUnreachable)
		}()
		WaitFor(done)
		if IsMainThread() {
			releaseOnMain()
			reviewWindows()
		}
		if releaser.released.Load() != before {
			idle = -1
		}
	}
}

// Go's collector does not see native memory. So whoever obtains an object looks
// now and then at how much there is, and waits for a collection if it has grown.
var pacer struct {
	nextLook atomic.Int64 // since processStart

	sync.Mutex
	lowest     [3]uint64 // of each gauge, since the last collection
	goHeap     uint64    // at the last collection, whose cost grows with it
	lastCost   time.Duration
	collecting chan struct{}
}

var processStart time.Time

func init() { processStart = time.Now() }

const (
	leastGrowth = 32 << 20
	// longestWait bounds the harm if a dealloc needs a lock that the waiter holds.
	longestWait = 2 * time.Second
)

func keepPace() {
	if time.Since(processStart) < time.Duration(pacer.nextLook.Load()) || releaser.turn.isHeldByCaller() {
		return
	}
	collecting := collectIfGrown()
	if collecting == nil {
		return
	}
	<-collecting
	if ffi.Goroutine() == mainGoroutine { // it may never get to its run loop
		releaseOnMain()
	}
}

// collectIfGrown returns what to wait for, if anything.
func collectIfGrown() <-chan struct{} {
	pacer.Lock()
	defer pacer.Unlock()
	if pacer.collecting != nil {
		return pacer.collecting
	}
	start := time.Since(processStart)
	hasGrown := false
	for i, now := range gauges() {
		if pacer.lowest[i] == 0 || now < pacer.lowest[i] {
			pacer.lowest[i] = now
		}
		hasGrown = hasGrown || now-pacer.lowest[i] > max(leastGrowth, pacer.lowest[i]/4, pacer.goHeap/2)
	}
	if hasGrown {
		pacer.collecting = make(chan struct{})
		go collectForPacer(pacer.collecting)
		return pacer.collecting
	}
	// Looking takes a fiftieth of the time. One slow look may only have been preempted.
	cost := time.Since(processStart) - start
	pause := min(max(50*min(cost, pacer.lastCost), time.Millisecond), 20*time.Millisecond)
	pacer.lastCost = cost
	pacer.nextLook.Store(int64(start + cost + pause))
	return nil
}

// gauges counts the entries too: those of dead cells swell Go's heap, which makes it collect later still.
func gauges() [3]uint64 {
	const bytesPerEntry = 512
	entries := 1
	for i := range shards {
		shards[i].Lock()
		entries += len(shards[i].entries)
		shards[i].Unlock()
	}
	native := nativeBytes()
	return [3]uint64{native[0], native[1], uint64(entries) * bytesPerEntry}
}

func collectForPacer(done chan struct{}) {
	var once sync.Once
	finish := func() {
		once.Do(func() {
			var statistics runtime.MemStats
			runtime.ReadMemStats(&statistics)
			pacer.Lock()
			defer pacer.Unlock()
			pacer.lowest, pacer.goHeap, pacer.collecting = gauges(), statistics.HeapAlloc, nil
			close(done)
		})
	}
	defer time.AfterFunc(longestWait, finish).Stop()
	defer finish()
	releaseBatch(findUnreachable)
	returnFreedMemory()
}

// exists reports whether this system has the function.
func (f *Function) exists() bool { return f.address.Load() != 0 || ffi.Symbol(f.Name) != 0 }

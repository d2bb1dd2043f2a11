//go:build objcgo_edition2

package objc_test

import (
	"flag"
	"maps"
	"math/rand/v2"
	"runtime"
	"slices"
	"sync"
	"testing"

	"github.com/objcgo/objcgo/objc"
)

var (
	propertySeed  = flag.Uint64("property.seed", 1, "the seed of TestPropertyOfOwnership")
	propertySteps = flag.Int("property.steps", 1500, "how many steps each of its goroutines takes")
)

// A held is an item with the serial that it had when it was obtained.
type held struct {
	item
	number int
}

// Goroutines obtain items in every way, pass them to each other, abuse them and
// drop them. No item may be deallocated while one of them has it, and useItems
// checks that each is in the end, once.
func TestPropertyOfOwnership(t *testing.T) {
	useItems(t)
	steps := *propertySteps
	if testing.Short() {
		steps /= 10
	}
	var mutex sync.Mutex
	var shared [16]held
	for i := range shared {
		shared[i] = hold(newItem())
	}
	exchange := func(slot int, given held) (taken held) {
		mutex.Lock()
		defer mutex.Unlock()
		taken, shared[slot] = shared[slot], given
		return taken
	}
	var workers sync.WaitGroup
	for worker := range uint64(6) {
		workers.Go(func() { takeSteps(t, rand.New(rand.NewPCG(*propertySeed, worker)), steps, exchange) })
	}
	workers.Wait()
}

func hold(i item) held { return held{i, i.serial()} }

func takeSteps(t *testing.T, random *rand.Rand, steps int, exchange func(int, held) held) {
	names := slices.Sorted(maps.Keys(sources))
	var own [8]held
	for i := range own {
		own[i] = hold(newItem())
	}
	// Only this goroutine uses its parent, which nothing else owns, so there is no cycle.
	parent, child, weak := newItem(), own[0].number, objc.NewWeak(own[0].item)
	parent.setChild(own[0].item)
	for step := range steps {
		a, b := &own[random.IntN(len(own))], own[random.IntN(len(own))]
		switch random.IntN(12) {
		default:
			*a = hold(sources[names[random.IntN(len(names))]](b.item))
		case 0:
			*a = exchange(random.IntN(16), b)
		case 1:
			parent.setChild(b.item)
			child, weak = b.number, objc.NewWeak(b.item)
		case 2: // its cell may have been collected, and its release may be under way
			*a = held{send[item](parent, "child", "! o"), child}
		case 3:
			*a = held{weak.Value(), child}
		case 4:
			if back := call[[]item](parent, "same:", []item{a.item, b.item}); back[0] != a.item || back[1] != b.item {
				t.Errorf("step %d: an array gave back other objects", step)
			}
		case 5:
			b.Retain()
			objc.Retain(&b)
			for range 1 + random.IntN(3) {
				[]func(){b.Release, func() { b.Autorelease() }, func() { call[objc.Void](b, "release") }}[random.IntN(3)]()
			}
		case 6:
			objc.WithAutoreleasePool(func() { *a = hold(b.pair()[0]) })
			objc.Free(newItem())
			if random.IntN(8) == 0 {
				runtime.GC()
			}
		}
		for _, h := range []held{*a, b} {
			if deallocsOf(h.number) != 0 || h.serial() != h.number {
				t.Errorf("step %d: item %d was deallocated while Go had it", step, h.number)
				return
			}
		}
	}
}

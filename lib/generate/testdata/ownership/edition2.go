package main

import (
	"fmt"
	"runtime"

	"github.com/objcgo/objcgo/macos/probe"
	"github.com/objcgo/objcgo/objc"
)

// balance prints how many objects live while Go holds what use returns, and how many afterwards.
func balance(what string, use func() any) {
	objc.Collect()
	before := probe.Alive()
	held := use()
	objc.Collect()
	during := probe.Alive() - before
	runtime.KeepAlive(held)
	objc.Collect()
	fmt.Println(what+":", during, probe.Alive()-before, probe.Faults())
}

// A supplier has the protocol's required method, one optional one, and no Has method.
type supplier struct{}

func (supplier) Drain(string)          {}
func (supplier) NewBench() probe.Bench { return probe.NewBench() }

// reviewed returns what comes of a proposal, which is the bench itself, when a delegate revises it so.
func reviewed(bench probe.Bench, revise func(probe.Bench) probe.Bench) probe.Bench {
	reviewer, proposed := &probe.ReviewDelegate{}, objc.NewWeak(bench) // which keeps its delegate
	reviewer.SetReviewInstead(func(proposal, other *probe.Bench) {
		if *proposal != proposed.Value() || !other.IsNil() {
			panic("the delegate was not given the proposal alone")
		}
		*proposal = revise(*proposal)
	})
	return bench.ProposeTo(reviewer)
}

func panicsOffMain(call func()) bool {
	done := make(chan bool)
	go func() {
		defer func() { done <- recover() != nil }()
		call()
	}()
	return <-done
}

func automatic() {
	bench := probe.NewBench()
	balance("new", func() any { return probe.BenchClass.Alloc().Init() })
	balance("autoreleased", func() any { return bench.Spare() })
	balance("owned collection", func() any { return bench.CopyPair() })
	balance("consumed argument", func() any { other := probe.NewBench(); bench.Take(other); return other })
	balance("consumed receiver", func() any { other := probe.NewBench(); other.Vanish(); return other })
	balance("out pointer", func() any { var spare probe.Bench; bench.GetSpare(&spare); return spare })
	balance("C array", func() any { spares := make([]probe.Bench, 3); bench.GetSparesCount(spares, 3); return spares })
	balance("owned result of Go", func() any { bench.Order(supplier{}); return nil })
	balance("inout, replaced", func() any { return reviewed(probe.NewBench(), probe.Bench.Spare) })
	fmt.Println("inout, kept and cleared:", reviewed(bench, func(b probe.Bench) probe.Bench { return b }) == bench,
		reviewed(bench, func(probe.Bench) probe.Bench { return probe.Bench{} }).IsNil())
	balance("Create rule", func() any { return probe.ThingCreateMutable() })
	balance("returns retained", func() any { return probe.ThingLookup() })
	balance("Get rule", func() any { return probe.ThingGetTemporary() })
	balance("owned out pointer", func() any {
		var thing probe.ThingRef
		if err := probe.ThingCopyInto(&thing).Err(); err != nil {
			panic(err)
		}
		return thing
	})
	balance("manual calls", func() any {
		thing := probe.ThingRetain(probe.ThingCreateMutable())
		probe.ThingSwallow(thing)
		for range 3 {
			probe.ThingRelease(thing)
		}
		return thing
	})

	_, isThing := objc.As[probe.ThingRef](probe.ThingLookup().Object)
	_, benchIsThing := objc.As[probe.ThingRef](bench)
	_, isBench := objc.As[probe.Bench](bench.Texture())
	_, isPanel := objc.As[probe.Panel](bench)
	fmt.Println("As:", isThing, benchIsThing, isBench, isPanel)
	fmt.Println("no object:", probe.CursorCreate() != nil, probe.XyCopyDescription())
	fmt.Println("queues:", probe.IsQueue(bench), probe.IsQueue(nil))

	texture := bench.Texture()
	fmt.Println("an adopted protocol:", texture.SizeOf(texture))
	fmt.Println("Try:", texture.TryFitsBench(bench), texture.TryFitsBench(nil) != nil,
		probe.TryThingCheck(probe.ThingLookup()), probe.TryThingCheck(probe.ThingRef{}) != nil)

	dialog, tray := probe.NewDialog(), probe.NewTray()
	dialog.Show()
	fmt.Println("off the main thread:", panicsOffMain(dialog.Show), panicsOffMain(dialog.Ask), panicsOffMain(dialog.Post),
		panicsOffMain(tray.Open), panicsOffMain(tray.Ping), panicsOffMain(bench.Vanish))
}

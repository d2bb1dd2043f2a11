//go:build objcgo_edition2

package objc_test

import (
	"errors"
	"runtime"
	"testing"
	"time"
	"unsafe"

	"github.com/objcgo/objcgo/internal/bridge"
	"github.com/objcgo/objcgo/internal/testenv"
	"github.com/objcgo/objcgo/objc"
)

// sources are the ways in which Go obtains an item, given another.
var sources = map[string]func(item) item{
	"autoreleased": func(item) item { return newItem() },
	"new":          func(item) item { return send[item](itemClass, "new", "! +o") },
	"init":         func(item) item { return send[item](send[item](itemClass, "alloc", "! +o"), "init", "!c +o") },
	"init that returns another": func(item) item {
		return send[item](send[item](itemClass, "alloc", "! +o"), "initAsAnother", "!c +o")
	},
	"copy":    func(i item) item { return item{i.Copy()} },
	"element": func(i item) item { return i.pair()[0] },
	"out": func(i item) (out item) {
		send[objc.Void](i, "getItem:", "! v ^o", at(&out))
		return out
	},
	"owned out": func(i item) item {
		send[objc.Void](i, "getOwnedItem:", "! v ^+o", at(&i))
		return i
	},
	"block argument": func(i item) (kept item) {
		send[item](i, "through:", "! o t", newBlock(&borrowing, func(given item) item { kept = given; return item{} }))
		return kept
	},
	"block result": func(i item) item {
		return send[item](i, "through:", "! o t", newBlock(&borrowing, func(item) item { return newItem() }))
	},
	"consumed block argument": func(i item) (kept item) {
		send[objc.Void](i, "give:", "! v t", newBlock(&consuming, func(given item) item { kept = given; return newItem() }))
		return kept
	},
	"out of a block": func(i item) item { return call[item](i, "outOf:", func(out *item) { *out = newItem() }) },
	"delegate argument": func(item) item {
		owner := newItem()
		owner.setWatcher(func(given item) item { return given })
		return send[item](owner, "askWatcher", "! o")
	},
	"consumed": func(i item) item {
		given := newItem()
		send[objc.Void](i, "consume:", "! v +o", at(given))
		return given
	},
	"Call":         func(item) item { return call[item](itemClass, "item") },
	"Call of new":  func(item) item { return call[item](itemClass, "new") },
	"Call of init": func(item) item { return call[item](call[item](itemClass, "alloc"), "initAsAnother") },
	"Call element": func(i item) item { return call[[]item](i, "pair")[0] },
	"Call out": func(i item) (out item) {
		call[objc.Void](i, "getItem:", &out)
		return out
	},
	"Call block":      func(i item) item { return call[item](i, "through:", func(given item) item { return given }) },
	"PerformSelector": func(i item) item { return item{i.PerformSelector(objc.Sel("copy"))} },
}

func TestAnObjectLivesWhileGoReachesItWhereverItCameFrom(t *testing.T) {
	for name, obtain := range sources {
		t.Run(name, func(t *testing.T) {
			useItems(t)
			kept := obtain(newItem())
			serial := kept.serial()
			collect(t)
			testenv.Equal(t, deallocsOf(serial), 0)
			testenv.Equal(t, kept.RetainCount(), 1)
		})
	}
}

func TestIdentity(t *testing.T) {
	useItems(t)
	a, b := newItem(), newItem()
	names := map[item]string{a: "a", b: "b"}
	testenv.Equal(t, names[send[item](b, "same:", "! o o", at(a))]+names[b.pair()[1]], "ab")
	testenv.Equal(t, objc.ObjectFrom(a.Ptr()) == a.Object && a != b, true)

	two := []item{a, b}
	call[objc.Void](a, "swap:", two)
	testenv.Equal(t, two[0] == b && two[1] == a, true)
	testenv.Equal(t, send[item](send[item](itemClass, "alloc", "! +o"), "initFailing", "!c +o") == item{}, true)
	send[objc.Void](a, "getItem:", "! v ^o", at[*item](nil))
}

func TestEachCallHasAPool(t *testing.T) {
	useItems(t)
	i := newItem()
	testenv.Equal(t, deallocsOf(send[int](i, "litter", "! i64")), 1)
	testenv.Equal(t, send[string](i, "text", "! s")+send[string](i, "ownedText", "! +s")+call[string](i, "text"), "item 7owneditem 7")
	testenv.Equal(t, testenv.Panic[*objc.Exception](t, func() { send[item](i, "throwAfterLitter", "! o") }).Reason, "thrown")

	var failure bridge.Ref
	send[bool](i, "failWithError:", "! b ^o", at(&failure))
	var nsError *objc.Error
	testenv.Equal(t, errors.As(failure.Failure("fail"), &nsError) && nsError.Code == 7, true)
	var object objc.Object
	call[bool](i, "failWithError:", unsafe.Pointer(&object))
	testenv.Equal(t, call[int](object, "code"), 7)
}

func TestACPointerLastsAsLongAsTheProgramsPool(t *testing.T) {
	useItems(t)
	objc.WithAutoreleasePool(func() {
		owner := newItem()
		serial, next := owner.serial(), call[int](itemClass, "made")
		send[unsafe.Pointer](owner, "scratch", "! p")
		collect(t)
		testenv.Equal(t, deallocsOf(serial)+deallocsOf(next), 0)
	})
}

func TestACastThroughPtrOutlivesACollection(t *testing.T) {
	useItems(t)
	cast := func() (serial int, isProven bool) {
		i := newItem()
		serial, start, freed := i.serial(), time.Now(), make(chan bool)
		objc.SetDeallocListener(i, func() { close(freed) })
		i.Ptr()
		for range 3 {
			runtime.GC()
			time.Sleep(time.Millisecond)
		}
		select {
		case <-freed:
			if time.Since(start) < time.Second {
				t.Fatal("the object was freed at once")
			}
			return serial, false // this machine is too busy to tell
		default:
			return serial, true
		}
	}
	serial, isProven := cast()
	for !isProven {
		serial, isProven = cast()
	}
	testenv.Collect(t, func() bool { return deallocsOf(serial) == 1 }) // with no objc.Collect
}

func TestManualCallsAreHarmless(t *testing.T) {
	useItems(t)
	i := newItem()
	for range 3 {
		objc.Retain(&i)
		i.Release()
		i.Autorelease()
		call[objc.Void](i, "release")
		call[objc.Void](i, "dealloc")
		i.PerformSelector(objc.Sel("release"))
		testenv.Equal(t, send[item](i, "autorelease", "! o") == i, true)
		send[objc.Void](i, "release", "! v")
		call[objc.Void](call[objc.Object](objc.GetClass("NSAutoreleasePool"), "new"), "drain")
	}
	testenv.Equal(t, i.RetainCount(), 1)

	serial, pointer := i.serial(), i.Retain().Ptr()
	collect(t)
	testenv.Equal(t, deallocsOf(serial), 0)
	objc.ObjectFrom(pointer).Release()
}

func TestFree(t *testing.T) {
	useItems(t)
	i, owner, owned := newItem(), newItem(), newItem()
	serial, same := i.serial(), i
	objc.Free(i)
	testenv.Equal(t, deallocsOf(serial), 1)
	testenv.Contains(t, panicText(t, func() { same.serial() }), "OWItem after objc.Free")
	objc.Free(same)
	objc.Free(item{})

	owner.setChild(owned)
	serial = owned.serial()
	objc.Free(owned)
	testenv.Equal(t, send[item](owner, "child", "! o").serial(), serial)
}

func TestWeak(t *testing.T) {
	useItems(t)
	owner, child := newItem(), newItem()
	owner.setChild(child)
	weak, serial := objc.NewWeak(child), child.serial()
	testenv.Equal(t, weak.Value() == child, true)
	collect(t)
	testenv.Equal(t, weak.Value().serial(), serial) // only Objective-C has it
	owner.setChild(item{})
	testenv.Collect(t, func() bool { collect(t); return weak.Value().IsNil() })
	testenv.Equal(t, objc.Weak[item]{}.Value().IsNil() && objc.NewWeak(item{}).Value().IsNil(), true)
}

func TestAnObjectInItsDeallocIsOnlyLent(t *testing.T) {
	useItems(t)
	seen := make(chan item, 1)
	i := newItem()
	serial := i.serial()
	i.setWatcher(func(dying item) item {
		testenv.Equal(t, send[item](dying, "self", "! o") == dying && dying.serial() == serial, true)
		seen <- dying
		return dying
	})
	collect(t)
	testenv.Contains(t, panicText(t, func() { (<-seen).serial() }), "OWItem that was being deallocated")
}

type Counted struct {
	item `objc:"OWItem"`
}

var countedDeallocs = make(chan int, 1)

func (c Counted) Init() Counted { return objc.Call[Counted](objc.Super(c), objc.Sel("init")) }

func (c Counted) Child() item { return newItem() }

func (c Counted) CopyItem() item { return newItem() }

func (c Counted) Dealloc() {
	countedDeallocs <- c.serial()
	objc.Call[objc.Void](objc.Super(c), objc.Sel("dealloc"))
}

func TestGoMethodsBalanceTheirReferences(t *testing.T) {
	useItems(t)
	class := objc.GetClass("Counted")
	if class.IsNil() {
		class = objc.NewClass[Counted](objc.Sel("init"), objc.Sel("child"), objc.Sel("copyItem"), objc.Sel("dealloc")).Class
		objc.RegisterClass(class)
	}
	c := call[Counted](class, "new")
	serial := c.serial()
	testenv.Equal(t, [3]uint{c.RetainCount(), send[item](c, "child", "! o").RetainCount(), call[item](c, "copyItem").RetainCount()}, [3]uint{1, 1, 1})
	_, isCounted := objc.As[Counted](c.Object)
	_, plainIsCounted := objc.As[Counted](newItem())
	testenv.Equal(t, isCounted && !plainIsCounted, true)
	collect(t)
	testenv.Equal(t, <-countedDeallocs, serial)
	testenv.Contains(t, panicText(t, func() { objc.AddMethod(class, objc.Sel("release"), func(item) {}) }), "release cannot be written in Go")
}

func TestLeakReport(t *testing.T) {
	useItems(t)
	before := newItem()
	stop := bridge.WatchObjects()
	newItem()
	kept := obtainToKeep()
	held := stop()
	if len(held) != 1 {
		t.Fatalf("got %v, want one object", held)
	}
	testenv.Equal(t, held[0].Class, "OWItem")
	testenv.Contains(t, held[0].Stack, "obtainToKeep", "memory_edition2_test.go")
	runtime.KeepAlive([]item{before, kept})
}

func obtainToKeep() item { return newItem() }

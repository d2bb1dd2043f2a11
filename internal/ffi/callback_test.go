package ffi

import (
	"runtime"
	"testing"
	"unsafe"
	"weak"
)

func TestCallbackTakesAndReturnsARect(t *testing.T) {
	draw := callback(t, rectType+" @ : "+rectType, func(f *Frame) {
		r := arg[rect](f, 2)
		setResult(f, rect{r.height, r.width, r.y, r.x})
	})
	got := invoke[rect](t, rectType+" p "+rectType, calls(t).must("call_rect"), by(draw), by(rect{1.5, 2.5, 3.5, 4.5}))
	expect(t, "rect", got, rect{4.5, 3.5, 2.5, 1.5})
}

func TestCallbackResultStartsZeroed(t *testing.T) {
	for _, signature := range []string{"i64 i64", "f64 i64", rectType + " i64", "{72,8} i64"} {
		size := uint32(plan(t, signature).layout.Result.Type.Size)
		fill := callback(t, signature, func(f *Frame) {
			for i := range size * uint32(arg[int](f, 0)) {
				bytesAt(f.Result(), size)[i] = 0xff
			}
		})
		invoke[[72]byte](t, signature, fill, by(1))
		expect(t, signature, invoke[[72]byte](t, signature, fill, by(0)), [72]byte{})
	}
}

func TestCallbackNormalisesBools(t *testing.T) {
	byteOf := callback(t, "i64 b", func(f *Frame) { setResult(f, int(arg[uint8](f, 0))) })
	for register, want := range map[int]int{0x7f00: 0, 0x02: 1, -1: 1} {
		expect(t, "bool", invoke[int](t, "i64 p i64", calls(t).must("call_long"), by(byteOf), by(register)), want)
	}
}

func TestCallbackPreservesRegisters(t *testing.T) {
	busy := callback(t, "v", func(*Frame) { growStack(10) })
	expect(t, "clobbered", invoke[int](t, "i64 p", calls(t).must("clobbered_by"), by(busy)), 0)
}

func TestCallbackFromForeignThreads(t *testing.T) {
	const threads, each = 8, 500
	identity := calls(t).must("identity")
	echo := callback(t, "i64 i64", func(f *Frame) {
		if arg[int](f, 0)%each == 0 {
			growStack(100)
		}
		setResult(f, invoke[int](t, "i64 i64", identity, f.Arg(0)))
	})
	sum := invoke[int](t, "i64 p i64 i64", calls(t).must("sum_on_threads"), by(echo), by(threads), by(each))
	expect(t, "sum", sum, threads*each*(threads*each-1)/2)
}

// Go never ends the main thread, so the goroutines must not land on it.
func init() { runtime.LockOSThread() }

func TestCallbackWhileItsThreadExits(t *testing.T) {
	atExit, identity := calls(t).must("at_thread_exit"), calls(t).must("identity")
	results := make(chan int)
	last := callback(t, "v", func(*Frame) {
		growStack(20)
		results <- invoke[int](t, "i64 i64", identity, by(42))
	})
	for range 20 {
		go func() {
			runtime.LockOSThread()
			plan(t, "v p").Call(atExit, nil, by(last))
		}()
		expect(t, "result", <-results, 42)
	}
}

func TestCallbacksNest(t *testing.T) {
	callLong := calls(t).must("call_long")
	var triangle uintptr
	triangle = callback(t, "i64 i64", func(f *Frame) {
		if n := arg[int](f, 0); n > 0 {
			setResult(f, invoke[int](t, "i64 p i64", callLong, by(triangle), by(n-1))+arg[int](f, 0))
		}
	})
	onFreshStack(func() { expect(t, "sum", invoke[int](t, "i64 i64", triangle, by(200)), 20100) })
}

func TestManyCallbacksAtOnce(t *testing.T) {
	p := plan(t, "i64")
	callbacks := make([]Callback, 20*thunksPerTable)
	for i := range callbacks {
		callbacks[i] = NewCallback(p, func(f *Frame) { setResult(f, i) })
	}
	runtime.GC()
	for i, c := range callbacks {
		var got int
		p.Call(c.Pointer(), unsafe.Pointer(&got))
		expect(t, "callback", got, i)
		c.Free()
	}
}

func TestFreedCallbacksAreRecycled(t *testing.T) {
	p := plan(t, "v")
	NewCallback(p, func(*Frame) {}).Free()
	before := len(slots.tables)
	for range 1_000_000 {
		NewCallback(p, func(*Frame) {}).Free()
	}
	expect(t, "tables", len(slots.tables), before)
}

func TestFree(t *testing.T) {
	p, captured := plan(t, "i64"), &[4]int{42}
	watcher := weak.Make(captured)
	c := new(Callback)
	*c = NewCallback(p, func(f *Frame) {
		c.Free()
		runtime.GC()
		setResult(f, captured[0])
	})
	pointer := c.Pointer()
	expect(t, "a callback that frees itself", invoke[int](t, "i64", pointer), 42)
	expectMention(t, recovered(func() { p.Call(pointer, nil) }), "has been freed")

	for reused := false; !reused; {
		reused = callback(t, "i64", func(f *Frame) { setResult(f, 7) }) == pointer
	}
	c.Free()
	expect(t, "the slot's next user, after a second Free", invoke[int](t, "i64", pointer), 7)

	*c = Callback{}
	c.Free()
	runtime.GC()
	expect(t, "the handler was collected", watcher.Value() == nil, true)
}

func TestPanicInCallbackReachesTheCaller(t *testing.T) {
	callLong := calls(t).must("call_long")
	fail := callback(t, "i64 i64", func(f *Frame) { panic(arg[int](f, 0)) })
	// Enough rounds to overflow the C stack, if any of it leaked.
	for i := range 20_000 {
		if got := recovered(func() { invoke[int](t, "i64 p i64", callLong, by(fail), by(i)) }); got != i {
			t.Fatalf("recovered %v, want %d", got, i)
		}
	}
}

func TestPanicOnForeignThreadShowsTheGoStack(t *testing.T) {
	sumOnThreads := calls(t).must("sum_on_threads")
	if inChild() {
		fail := callback(t, "i64 i64", func(*Frame) { panic("nobody to recover") })
		invoke[int](t, "i64 p i64 i64", sumOnThreads, by(fail), by(1), by(1))
		return
	}
	output, err := child(t).CombinedOutput()
	expectMention(t, err, "exit status 2")
	expectMention(t, string(output), "panic: nobody to recover", "callback_test.go")
}

// On Linux, vm_remap is the fixture's stand-in.
func TestRemappedThunks(t *testing.T) {
	calls(t)
	table, err := mapStubsWith(remapCode)
	if err != nil {
		t.Fatal(err)
	}
	c := NewCallback(plan(t, "i64"), func(f *Frame) { setResult(f, 42) })
	defer c.Free()
	for _, thunk := range []uintptr{table + stubSize, table + stubTableSize - stubSize} {
		*(*thunkData)(asPointer(thunk + thunkDataDistance)) = thunkData{callbackEntry, uintptr(unsafe.Pointer(c.slot))}
		expect(t, "result", invoke[int](t, "i64", thunk), 42)
	}
}

package ffi

import (
	"runtime"
	"runtime/debug"
	"sync"
	"testing"
	"unsafe"

	"github.com/objcgo/objcgo/internal/testenv"
)

func throws(t *testing.T) testLibrary {
	cxxRuntime := map[string]string{"darwin": "-lc++", "linux": "-l:libstdc++.so.6"}[testenv.System()]
	return fixture(t, "throws.cpp", "-std=c++17", cxxRuntime)
}

func TestExceptions(t *testing.T) { testExceptions(t, throws(t)) }

func withHook(t *testing.T, hook func(Exception) any) {
	OnException(hook)
	t.Cleanup(func() { OnException(nil) })
}

func testExceptions(t *testing.T, c testLibrary) {
	void, throwCXX := plan(t, "v"), c.must("throw_cxx")
	failure := Exception{Kind: "C++ (7Failure)"}
	cleanups, destroyed := (*int32)(asPointer(c.must("cleanups"))), (*int32)(asPointer(c.must("destroyed")))
	run := func(name string, wantCleanups, wantDestroyed int32, test func(t *testing.T)) {
		t.Run(name, func(t *testing.T) {
			runtime.LockOSThread()
			defer runtime.UnlockOSThread()
			*cleanups, *destroyed = 0, 0
			test(t)
			expect(t, "cleanups", *cleanups, wantCleanups)
			expect(t, "exceptions destroyed", *destroyed, wantDestroyed)
			expect(t, "C++ has no exception in flight", invoke[bool](t, "b", c.must("exceptions_are_settled")), true)
			expect(t, "unclaimed panics", len(pending.values), 0)
		})
	}

	run("C++", 1, 1, func(t *testing.T) {
		got := recovered(func() { void.Call(throwCXX, nil) })
		expect(t, "panic", got, any(failure))
		expectMention(t, got, "uncaught C++ (7Failure) exception")
	})
	run("another language", 1, 1, func(t *testing.T) {
		expect(t, "panic", recovered(func() { void.Call(c.must("throw_foreign"), nil) }), any(Exception{Kind: "foreign"}))
	})
	run("an object thrown as Apple does", 1, 1, func(t *testing.T) {
		withHook(t, func(e Exception) any { return [2]any{e, *destroyed} })
		object := by(1)
		got := recovered(func() { plan(t, "v @").Call(c.must("throw_like_apple"), nil, by(object)) })
		expect(t, "the hook saw", got, any([2]any{Exception{object, "Objective-C"}, int32(0)}))
	})
	run("the hook runs where it was thrown", 1, 1, func(t *testing.T) {
		withHook(t, func(Exception) any {
			growStack(200)
			expect(t, "same thread", invoke[bool](t, "b", c.must("on_throwing_thread")), true)
			return string(debug.Stack())
		})
		onFreshStack(func() { expectMention(t, recovered(func() { void.Call(throwCXX, nil) }), "ffi.recovered") })
	})
	run("the hook panics", 1, 1, func(t *testing.T) {
		withHook(t, func(Exception) any { panic("from the hook") })
		expect(t, "panic", recovered(func() { void.Call(throwCXX, nil) }), any("from the hook"))
	})
	run("with stack arguments and a result in memory", 1, 1, func(t *testing.T) {
		result := [1000]int{1}
		got := recovered(func() {
			plan(t, bigType+" "+bigType+" x64").Call(throwCXX, unsafe.Pointer(&result), by(result), by([64]byte{}))
		})
		expect(t, "panic", got, any(failure))
		expect(t, "the result is untouched", result == [1000]int{1}, true)
	})
	run("from a resolver", 1, 1, func(t *testing.T) {
		expect(t, "panic", recovered(func() { plan(t, "v @ :").CallResolved(throwCXX, by(0), nil, nil, nil, nil) }), any(failure))
	})
	run("recovered inside a callback", 2, 1, func(t *testing.T) {
		inner := callback(t, "v", func(*Frame) { expect(t, "panic", recovered(func() { void.Call(throwCXX, nil) }), any(failure)) })
		expect(t, "C saw nothing", invoke[int](t, "i64 p", c.must("catch_long"), by(inner)), 0)
	})
	run("a panic that leaves a callback skips C's cleanups", 1, 1, func(t *testing.T) {
		inner := callback(t, "v", func(*Frame) { void.Call(throwCXX, nil) })
		expect(t, "panic", recovered(func() { invoke[int](t, "i64 p", c.must("catch_long"), by(inner)) }), any(failure))
	})
	run("thrown by a callback, caught by C", 1, 0, func(t *testing.T) {
		object := by(0)
		inner := callback(t, "v", func(f *Frame) { f.Throw(c.must("throw_long"), object) })
		expect(t, "caught", invoke[unsafe.Pointer](t, "p p", c.must("catch_long"), by(inner)), object)
	})
	run("thrown by a callback, through C, to Go", 2, 1, func(t *testing.T) {
		inner := callback(t, "v", func(f *Frame) { f.Throw(throwCXX, nil) })
		expect(t, "panic", recovered(func() { invoke[int](t, "i64 p", c.must("catch_long"), by(inner)) }), any(failure))
	})
	run("on many goroutines", 800, 800, func(t *testing.T) {
		var group sync.WaitGroup
		for range 8 {
			group.Go(func() {
				for range 100 {
					expect(t, "panic", recovered(func() { void.Call(throwCXX, nil) }), any(failure))
				}
			})
		}
		group.Wait()
	})
}

func TestUnrecoveredExceptionShowsTheGoStack(t *testing.T) {
	throwCXX := throws(t).must("throw_cxx")
	if inChild() {
		plan(t, "v").Call(throwCXX, nil)
		return
	}
	output, _ := child(t).CombinedOutput()
	expectMention(t, string(output), "panic: uncaught C++ (7Failure) exception", "exception_test.go")
}

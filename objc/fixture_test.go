package objc_test

import (
	"sync"
	"testing"

	"github.com/objcgo/objcgo/internal/bridge"
	"github.com/objcgo/objcgo/internal/testenv"
	"github.com/objcgo/objcgo/objc"
)

type (
	point struct{ X, Y float64 }
	rect  struct{ Origin, Size point }
	span  struct{ Location, Length uint }
)

var (
	fixtureOnce sync.Once
	thingClass  = objc.LazyClass("FXThing")
)

// withThing runs a test in a pool, on an instance of the fixture's class.
func withThing(t *testing.T, test func(thing objc.Object)) {
	t.Helper()
	testenv.Foundation(t)
	testenv.Clang(t)
	fixtureOnce.Do(func() {
		path := testenv.ObjCLibrary(t, "../internal/bridge/testdata/fixture.m")
		bridge.Use(&bridge.Library{Name: "Fixture", Darwin: path, Linux: path})
	})
	objc.WithAutoreleasePool(func() { test(newThing().Autorelease()) })
}

func newThing() objc.Object { return call[objc.Object](thingClass, "new") }

func call[T any](receiver objc.Handle, selector string, params ...any) T {
	return objc.Call[T](receiver, objc.Sel(selector), params...)
}

func panicText(t *testing.T, f func()) string {
	t.Helper()
	return testenv.Panic[error](t, f).Error()
}

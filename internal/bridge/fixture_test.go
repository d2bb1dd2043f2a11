package bridge

import (
	"sync"
	"testing"
	"unsafe"

	"github.com/objcgo/objcgo/internal/testenv"
)

type rect struct{ x, y, width, height float64 }

const rectType = "{32,8,f64@0,f64@8,f64@16,f64@24}"

var (
	fixture     = Library{Name: "Fixture"}
	fixtureOnce sync.Once
	thingClass  = ClassRef{Name: "FXThing"}
)

// newThing returns an owned instance of the class in testdata/fixture.m.
func newThing(t testing.TB) unsafe.Pointer {
	t.Helper()
	testenv.Foundation(t)
	testenv.Clang(t)
	fixtureOnce.Do(func() {
		fixture.Linux = testenv.ObjCLibrary(t, "testdata/fixture.m")
		fixture.Darwin = fixture.Linux
		Use(&fixture)
	})
	return Ask[unsafe.Pointer](&newInstance, thingClass.Get())
}

func borrowThing(t testing.TB) unsafe.Pointer {
	t.Helper()
	thing := newThing(t)
	t.Cleanup(func() { Release(thing) })
	return thing
}

func liveThings() int { return message[int](thingClass.Get(), "live", "i64") }

func message[T any](receiver unsafe.Pointer, selector, signature string, args ...unsafe.Pointer) (result T) {
	(&Method{Selector: selector, Signature: signature}).Send(receiver, unsafe.Pointer(&result), args...)
	return result
}

func at[T any](value T) unsafe.Pointer { return unsafe.Pointer(&value) }

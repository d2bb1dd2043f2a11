//go:build !objcgo_edition2

package objc_test

import (
	"runtime"
	"sync/atomic"
	"testing"
	"time"

	"github.com/objcgo/objcgo/internal/testenv"
	"github.com/objcgo/objcgo/objc"
)

func TestPoolDrainsAfterAPanic(t *testing.T) {
	withThing(t, func(objc.Object) {
		freed := false
		testenv.Panic[string](t, func() {
			objc.WithAutoreleasePool(func() {
				objc.SetDeallocListener(objc.NewObject(), func() { freed = true })
				panic("in a pool")
			})
		})
		testenv.Equal(t, freed, true)
	})
}

func TestRetainLastsUntilTheVariableIsCollected(t *testing.T) {
	withThing(t, func(thing objc.Object) {
		var freed atomic.Bool
		holder := new(struct {
			before int
			object objc.Object
		})
		objc.WithAutoreleasePool(func() {
			holder.object = objc.NewObject()
			objc.SetDeallocListener(holder.object, func() { freed.Store(true) })
			objc.Retain(&holder.object)
		})
		runtime.GC()
		testenv.Equal(t, holder.object.RetainCount(), 1)
		runtime.KeepAlive(holder)
		testenv.Collect(t, freed.Load)
		testenv.Contains(t, panicText(t, func() { objc.Retain(thing) }), "objc.Retain(&x)")
	})
}

func TestGoMethodsFollowTheOwnershipFamilies(t *testing.T) {
	withThing(t, func(element objc.Object) {
		class := newSubclass(thingClass)
		for _, name := range []string{"newList", "newlineList"} {
			objc.AddMethod(class, objc.Sel(name), func(objc.Object) []objc.Object { return []objc.Object{element} })
		}
		objc.RegisterClass(class)
		instance := call[objc.Object](class, "new").Autorelease()

		var owned objc.Object
		objc.WithAutoreleasePool(func() {
			owned = call[objc.Object](instance, "newList")
			call[objc.Object](instance, "newlineList")
			call[[]objc.Object](instance, "newList")
		})
		testenv.Equal(t, element.RetainCount(), 2)
		owned.Release()
		testenv.Equal(t, element.RetainCount(), 1)
	})
}

func TestARetainedObjectOutlivesACallOnItOrWithIt(t *testing.T) {
	withThing(t, func(objc.Object) {
		var variable atomic.Pointer[objc.Object]
		var freed, collected atomic.Bool
		class, use := newSubclass(thingClass), objc.Sel("use:")
		objc.AddMethod(class, use, func(_, _ objc.Object) {
			variable.Store(nil)
			testenv.Collect(t, collected.Load)
			time.Sleep(200 * time.Millisecond) // ample for a release that must not come
			testenv.Equal(t, freed.Load(), false)
		})
		objc.RegisterClass(class)
		other := call[objc.Object](class, "new").Autorelease()
		for _, send := range []func(objc.Object){
			func(o objc.Object) { o.PerformSelectorWithObject(use, nil) },
			func(o objc.Object) { other.PerformSelectorWithObject(use, o) },
		} {
			freed.Store(false)
			collected.Store(false)
			object := call[objc.Object](class, "new")
			objc.SetDeallocListener(object, func() { freed.Store(true) })
			variable.Store(new(objc.Object))
			*variable.Load() = object
			objc.Retain(variable.Load())
			runtime.AddCleanup(variable.Load(), func(int) { collected.Store(true) }, 0)
			object.Release()
			send(object)
			testenv.Collect(t, freed.Load)
		}
	})
}

func free(o objc.Object) { o.Release() }

func liveThings() int { return call[int](thingClass, "live") }

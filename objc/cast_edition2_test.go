//go:build objcgo_edition2

package objc_test

import (
	"errors"
	"slices"
	"testing"

	"github.com/objcgo/objcgo/internal/testenv"
	"github.com/objcgo/objcgo/objc"
)

type (
	view struct {
		item `class:"NSResponder"`
	}
	copying struct {
		objc.Object `protocol:"NSCopying"`
	}
	absent struct {
		objc.Object `class:"OWAbsent"`
	}
	stringRef struct {
		objc.Object `cf:"CFStringGetTypeID"`
	}
	untypedRef struct {
		objc.Object `cf:""`
	}
)

func is[T objc.IObject](o objc.IObject) bool {
	result, ok := objc.As[T](o)
	return ok && result.Ptr() == o.Ptr()
}

func TestAs(t *testing.T) {
	useItems(t)
	plain, special := newItem(), call[objc.Object](viewClass, "new")
	testenv.Equal(t, []bool{is[item](special), is[view](special), is[objc.Object](plain), is[copying](plain)}, []bool{true, true, true, true})
	testenv.Equal(t, is[view](plain) || is[copying](objc.NewObject()) || is[absent](plain) || is[item](nil) || is[item](item{}), false)
	testenv.Equal(t, is[stringRef](call[objc.Object](plain, "same:", "text")) && !is[stringRef](plain), true)
	testenv.Contains(t, panicText(t, func() { objc.As[untypedRef](plain) }), "untypedRef", "cannot tell")
}

func TestSliceOf(t *testing.T) {
	useItems(t)
	items := []item{newItem(), {}}
	testenv.Equal(t, slices.Equal(objc.SliceOf[objc.IObject](items), []objc.IObject{items[0], items[1]}), true)
	testenv.Equal(t, objc.SliceOf[objc.IObject]([]item(nil)), nil)
	testenv.Contains(t, panicText(t, func() { objc.SliceOf[error](items) }), "element 0", "no error")
}

func TestOSStatus(t *testing.T) {
	var failure *objc.Error
	testenv.Equal(t, objc.OSStatus(0).Err(), nil)
	testenv.Equal(t, errors.As(objc.OSStatus(-25300).Err(), &failure) && failure.Code == -25300, true)
	testenv.Contains(t, objc.OSStatus(1718449215).Err().Error(), "'fmt?'", "NSOSStatusErrorDomain 1718449215")
}

type reflectedWatcher struct{ answer item }

func (w reflectedWatcher) Saw(objc.Object) item { return w.answer }

type wrongWatcher struct{}

func (wrongWatcher) Saw() {}

func TestWrapAsProtocol(t *testing.T) {
	useItems(t)
	owner, answer := newItem(), newItem()
	watcher := objc.WrapAsProtocol("OWWatcher", reflectedWatcher{answer})
	call[objc.Void](owner, "setWatcher:", watcher)
	testenv.Equal(t, call[item](owner, "askWatcher") == answer, true)
	call[objc.Void](owner, "setWatcher:", nil)
	testenv.Equal(t, watcher.ConformsToProtocol(objc.GetProtocol("OWWatcher")), true)
	testenv.Contains(t, panicText(t, func() { objc.WrapAsProtocol("OWWatcher", wrongWatcher{}) }), "Saw", "saw: of OWWatcher")
	testenv.Contains(t, panicText(t, func() { objc.WrapAsProtocol("OWAbsent", wrongWatcher{}) }), "OWAbsent")
}

func TestIntrospection(t *testing.T) {
	withThing(t, func(thing objc.Object) {
		name, kind := thingClass.InstanceMethod(objc.Sel("name")), thingClass.ClassMethod(objc.Sel("live"))
		testenv.Equal(t, name.Name().Name()+name.TypeEncoding()[:1]+kind.Name().Name(), "name@live")
		testenv.Equal(t, name.Implementation(), thingClass.MethodImplementation(objc.Sel("name")))
		testenv.Equal(t, slices.Contains(thingClass.CopyMethodList(), name) && !thing.IsProxy(), true)
		testenv.Equal(t, thingClass.InstanceMethod(objc.Sel("absent")), objc.Method{})

		class := newSubclass(thingClass)
		objc.RegisterClass(class)
		class.SetVersion(3)
		testenv.Equal(t, class.Version(), 3)
		describe := thingClass.MethodImplementation(objc.Sel("description"))
		testenv.Equal(t, class.ReplaceMethod(objc.Sel("name"), describe, "@@:"), objc.IMP{})
		testenv.Contains(t, call[string](call[objc.Object](class, "new"), "name"), class.Name())
		testenv.Equal(t, class.ReplaceMethod(objc.Sel("name"), name.Implementation(), "@@:"), describe)

		loadItems(t)
		protocol := objc.GetProtocol("OWWatcher")
		testenv.Equal(t, protocol.MethodDescription(objc.Sel("saw:"), true, true).Types[:1], "@")
		testenv.Equal(t, protocol.CopyProtocolList()[0].Name(), "NSObject")
		testenv.Equal(t, class.AddProtocol(protocol), true)
	})
}

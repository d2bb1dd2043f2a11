package objc_test

import (
	"runtime"
	"testing"

	"github.com/objcgo/objcgo/internal/testenv"
	"github.com/objcgo/objcgo/objc"
)

func TestObjectAndClass(t *testing.T) {
	withThing(t, func(thing objc.Object) {
		root := objc.GetClass("NSObject")
		testenv.Equal(t, thing.Class().Ptr(), thingClass.Ptr())
		testenv.Equal(t, thing.Class().Name(), "FXThing")
		testenv.Equal(t, thingClass.SuperClass(), root)
		testenv.Equal(t, root.SuperClass().IsNil(), true)
		testenv.Equal(t, [2]bool{thing.IsKindOfClass(root), thing.IsMemberOfClass(root)}, [2]bool{true, false})
		testenv.Equal(t, thing.RespondsToSelector(objc.Sel("frame")) && thingClass.RespondsToSelector(objc.Sel("frame")), true)
		testenv.Equal(t, objc.MetaClass(thingClass).RespondsToSelector(objc.Sel("live")), true)
		testenv.Equal(t, thing.ConformsToProtocol(objc.GetProtocol("NSObject")), true)
		testenv.Equal(t, thing.PerformSelectorWithObject(objc.Sel("same:"), thing), thing)
		testenv.Contains(t, thing.Description(), "FXThing")

		text := objc.ObjectFrom(objc.ToNSString("same"))
		other := text.MutableCopy().Autorelease()
		testenv.Equal(t, other != text && other.IsEqual(text) && other.Hash() == text.Hash(), true)

		raw := thingClass.CreateInstance(0).PerformSelector(objc.Sel("init"))
		testenv.Equal(t, raw.RetainCount(), 1)
		raw.Release()
	})
}

func TestNilHandlesAreSafe(t *testing.T) {
	withThing(t, func(thing objc.Object) {
		var none objc.Object
		none.Retain().Autorelease().Release()
		testenv.Equal(t, none.Description()+none.Class().Name()+objc.Selector{}.Name()+objc.Protocol{}.Name(), "")
		testenv.Equal(t, none.Class().SuperClass().CreateInstance(0).IsNil(), true)
		testenv.Equal(t, thing.IsEqual(nil) || thing.IsKindOfClass(nil) || thing.ConformsToProtocol(objc.GetProtocol("FXAbsent")), false)
	})
}

func TestAbsentClassCanBeAskedAbout(t *testing.T) {
	withThing(t, func(thing objc.Object) {
		absent := objc.LazyClass("FXAbsent")
		testenv.Equal(t, absent.IsNil() && objc.GetClass("FXAbsent").IsNil(), true)
		testenv.Equal(t, thing.IsKindOfClass(absent) || absent.RespondsToSelector(objc.Sel("init")), false)
		testenv.Equal(t, testenv.Panic[*objc.UnavailableError](t, func() { call[objc.Object](absent, "new") }).Name, "FXAbsent")
	})
}

func TestAssociatedObjects(t *testing.T) {
	withThing(t, func(value objc.Object) {
		owner := newThing()
		strong, weak, copied := objc.AssociationKey("strong"), objc.AssociationKey("weak"), objc.AssociationKey("copied")
		text := objc.ObjectFrom(objc.ToNSString("before")).MutableCopy().Autorelease()
		objc.SetAssociatedObject(owner, strong, value, objc.ASSOCIATION_RETAIN_NONATOMIC)
		objc.SetAssociatedObject(owner, weak, value, objc.ASSOCIATION_ASSIGN)
		objc.SetAssociatedObject(owner, copied, text, objc.ASSOCIATION_COPY_NONATOMIC)
		call[objc.Void](text, "setString:", "after")

		testenv.Equal(t, objc.GetAssociatedObject(owner, objc.AssociationKey("weak")), value)
		testenv.Equal(t, objc.GetAssociatedObject(owner, copied).Description(), "before")
		testenv.Equal(t, value.RetainCount(), 2)
		live := liveThings()
		free(owner)
		testenv.Equal(t, value.RetainCount(), 1)
		testenv.Equal(t, liveThings() < live, true) // the class's own dealloc still ran
		runtime.KeepAlive(value)
	})
}

package objc_test

import (
	"runtime"
	"slices"
	"sync/atomic"
	"testing"
	"unsafe"

	"github.com/objcgo/objcgo/internal/bridge"
	"github.com/objcgo/objcgo/internal/testenv"
	"github.com/objcgo/objcgo/objc"
)

func TestIntrospection(t *testing.T) {
	withThing(t, func(thing objc.Object) {
		name, kind := thingClass.InstanceMethod(objc.Sel("name")), thingClass.ClassMethod(objc.Sel("live"))
		testenv.Equal(t, name.Name().Name()+name.TypeEncoding()[:1]+kind.Name().Name(), "name@live")
		testenv.Equal(t, name.Implementation(), thingClass.MethodImplementation(objc.Sel("name")))
		testenv.Equal(t, thingClass.InstanceMethod(objc.Sel("frame")).Implementation(), thingClass.MethodImplementationStret(objc.Sel("frame")))
		testenv.Equal(t, slices.Contains(thingClass.CopyMethodList(), name) && !thing.IsProxy(), true)
		testenv.Equal(t, thingClass.InstanceMethod(objc.Sel("absent")), objc.Method{})

		class := newSubclass(thingClass)
		objc.RegisterClass(class)
		class.SetVersion(3)
		testenv.Equal(t, class.Version(), 3)
		describe := thingClass.MethodImplementation(objc.Sel("description"))
		testenv.Equal(t, class.ReplaceMethod(objc.Sel("name"), describe, "@@:"), objc.IMP{})
		testenv.Contains(t, call[string](call[objc.Object](class, "new").Autorelease(), "name"), class.Name())
		testenv.Equal(t, class.ReplaceMethod(objc.Sel("name"), name.Implementation(), "@@:"), describe)

		protocol := objc.GetProtocol("FXListener")
		testenv.Equal(t, protocol.MethodDescription(objc.Sel("grow:by:"), true, true).Types[:1], "{")
		testenv.Equal(t, protocol.CopyProtocolList()[0].Name(), "NSObject")
		testenv.Equal(t, class.AddProtocol(protocol), true)
	})
}

func TestTheRuntimesRecordsCrossAsPointers(t *testing.T) {
	withThing(t, func(thing objc.Object) {
		name := thingClass.InstanceMethod(objc.Sel("name"))
		testenv.Equal(t, call[objc.IMP](thing, "methodForSelector:", name.Name()), name.Implementation())
		testenv.Equal(t, call[objc.Method](thingClass, "samePointer:", name), name)
		testenv.Equal(t, call[string](thingClass, "nameOfVariable:", call[objc.Ivar](thingClass, "listenerVariable")), "listener")
		// No function hands out a category, so any pointer stands for one.
		testenv.Equal(t, call[objc.Category](thingClass, "samePointer:", name).Ptr(), name.Ptr())
	})
}

type grower struct{}

func (grower) GrowBy(r rect, amount float64) rect {
	r.Size.X += amount
	return r
}

type wrongGrower struct{}

func (wrongGrower) GrowBy() {}

func TestWrapAsProtocol(t *testing.T) {
	withThing(t, func(thing objc.Object) {
		listener := objc.WrapAsProtocol("FXListener", grower{})
		call[objc.Void](thing, "setListener:", listener)
		testenv.Equal(t, call[rect](thing, "askListener"), rect{point{1, 2}, point{3.5, 4}})
		call[objc.Void](thing, "setListener:", nil)
		testenv.Equal(t, listener.ConformsToProtocol(objc.GetProtocol("FXListener")), true)
		testenv.Contains(t, panicText(t, func() { objc.WrapAsProtocol("FXListener", wrongGrower{}) }), "GrowBy", "grow:by: of FXListener")
		testenv.Contains(t, panicText(t, func() { objc.WrapAsProtocol("FXAbsent", wrongGrower{}) }), "FXAbsent")
	})
}

func TestDeallocFreesOnlyInEdition1(t *testing.T) {
	withThing(t, func(objc.Object) {
		var freed atomic.Bool
		thing := newThing()
		objc.SetDeallocListener(thing, func() { freed.Store(true) })
		thing.Dealloc()
		testenv.Equal(t, freed.Load(), !bridge.Automatic)
		runtime.KeepAlive(thing)
		testenv.Collect(t, freed.Load)
	})
}

type abandoned struct{ objc.Object }

func (abandoned) Count() int { return 1 }

func TestDisposeClass(t *testing.T) {
	withThing(t, func(thing objc.Object) {
		for range 2 { // the name is free again
			objc.DisposeClass(objc.NewClass[abandoned](objc.Sel("count")))
		}
		testenv.Contains(t, panicText(t, func() { objc.Super(abandoned{thing}) }), "a type given to NewClass")

		class := newSubclass(thingClass)
		objc.RegisterClass(class)
		instance := call[objc.Object](class, "new").Autorelease()
		objc.DisposeClass(class)
		testenv.Equal(t, objc.GetClass(class.Name()), class)
		testenv.Equal(t, call[string](instance, "name"), "thing")
	})
}

// lacks reports whether this is GCC's runtime, and there checks that use panics with the function's name.
func lacks(t *testing.T, function string, use func()) bool {
	t.Helper()
	if runtime.GOOS == "darwin" {
		return false
	}
	testenv.Equal(t, testenv.Panic[*objc.UnavailableError](t, use).Name, function)
	return true
}

func TestIMPWithBlock(t *testing.T) {
	withThing(t, func(thing objc.Object) {
		ordinary := thingClass.MethodImplementation(objc.Sel("name"))
		testenv.Equal(t, ordinary.Block().Ptr() == nil && !ordinary.RemoveBlock(), true)
		testenv.Equal(t, testenv.Panic[string](t, func() { objc.IMPWithBlock(objc.Block{}) }), "objc: the block is nil")
		if lacks(t, "imp_implementationWithBlock", func() { objc.IMPWithBlock(objc.CreateGlobalBlock(func() {})) }) {
			return
		}

		var collected atomic.Bool
		newIMP := func(f any) objc.IMP {
			block := objc.CreateMallocBlock(f)
			defer block.Release()
			return objc.IMPWithBlock(block)
		}
		extra := &[4]int{100}
		runtime.AddCleanup(extra, collected.Store, true)
		add := newIMP(func(self objc.Object, a, b int) int { return len(call[string](self, "name")) + a - b + extra[0] })
		frame := newIMP(func(self objc.Object) rect { return rect{Size: point{X: call[float64](self, "half:", 3)}} })

		class := newSubclass(thingClass)
		objc.RegisterClass(class)
		for selector, imp := range map[string]objc.IMP{"add:to:": add, "frame": frame} {
			class.AddMethod(objc.Sel(selector), imp, thingClass.InstanceMethod(objc.Sel(selector)).TypeEncoding())
		}
		runtime.GC()
		instance := call[objc.Object](class, "new").Autorelease()
		testenv.Equal(t, call[int](instance, "add:to:", 30, 10), 125)
		testenv.Equal(t, call[rect](instance, "frame").Size.X, 1.5)
		testenv.Equal(t, objc.CallBlock[int](add.Block(), thing, 1, 1), 105)

		class.ReplaceMethod(objc.Sel("add:to:"), thingClass.MethodImplementation(objc.Sel("add:to:")), "q@:qq")
		testenv.Equal(t, [3]bool{collected.Load(), add.RemoveBlock(), add.RemoveBlock()}, [3]bool{false, true, false})
		testenv.Collect(t, collected.Load)
	})
}

func TestProperties(t *testing.T) {
	withThing(t, func(objc.Object) {
		class := newSubclass(thingClass)
		objc.RegisterClass(class)
		absent := class.Property("title")
		testenv.Equal(t, absent, objc.Property{})
		testenv.Equal(t, absent.Name()+absent.Attributes()+absent.CopyAttributeValue("T"), "")
		testenv.Equal(t, len(class.CopyPropertyList()), 0)

		attributes := []objc.PropertyAttribute{
			{Name: objc.PropertyAttributeNameType, Value: `@"NSString"`},
			{Name: objc.PropertyAttributeNameStrong},
			{Name: objc.PropertyAttributeNameNonatomic},
			{Name: objc.PropertyAttributeNameIvar, Value: "_title"},
		}
		if lacks(t, "class_addProperty", func() { class.AddProperty("title", attributes) }) {
			return
		}
		testenv.Equal(t, [2]bool{class.AddProperty("title", attributes), class.AddProperty("title", nil)}, [2]bool{true, false})
		title := class.Property("title")
		testenv.Equal(t, class.CopyPropertyList(), []objc.Property{title})
		testenv.Equal(t, title.Name()+" "+title.Attributes(), `title T@"NSString",&,N,V_title`)
		testenv.Equal(t, title.CopyAttributeList(), attributes)
		testenv.Equal(t, title.CopyAttributeValue("V"), "_title")
		testenv.Equal(t, [2]bool{objc.IsNilString(title.CopyAttributeValue("N")), objc.IsNilString(title.CopyAttributeValue("R"))}, [2]bool{false, true})

		class.ReplaceProperty("title", []objc.PropertyAttribute{{Name: "T", Value: "q"}, {Name: objc.PropertyAttributeNameReadonly}})
		testenv.Equal(t, class.Property("title").Attributes(), "Tq,R")
	})
}

var protocolAddProperty = bridge.Function{Name: "protocol_addProperty", Signature: "v p s p u32 b b"}

func TestAllocateProtocol(t *testing.T) {
	withThing(t, func(thing objc.Object) {
		testenv.Equal(t, objc.GetProtocol("FXListener").Property("absent", true, true), objc.Property{})
		testenv.Equal(t, len(objc.GetProtocol("FXListener").CopyPropertyList()), 0)
		if lacks(t, "objc_allocateProtocol", func() { objc.AllocateProtocol("FXMarker") }) {
			return
		}
		testenv.Equal(t, objc.AllocateProtocol("FXListener").IsNil(), true)
		marker, class := objc.AllocateProtocol("FXMarker"), newSubclass(thingClass)
		testenv.Equal(t, marker.Name(), "FXMarker")
		objc.RegisterClass(class)
		testenv.Equal(t, class.AddProtocol(marker), true)
		testenv.Equal(t, call[objc.Object](class, "new").Autorelease().ConformsToProtocol(marker), true)
		testenv.Equal(t, thing.ConformsToProtocol(marker), false)

		name, attributes, count, yes := bridge.NewCString("mark"), unsafe.Pointer(nil), uint32(0), true
		protocolAddProperty.Call(nil,
			unsafe.Pointer(&marker), unsafe.Pointer(&name), unsafe.Pointer(&attributes), unsafe.Pointer(&count), unsafe.Pointer(&yes), unsafe.Pointer(&yes))
		mark := marker.Property("mark", true, true)
		testenv.Equal(t, mark.Name(), "mark")
		testenv.Equal(t, marker.CopyPropertyList(), []objc.Property{mark})
		testenv.Equal(t, marker.Property("mark", false, true), objc.Property{})
	})
}

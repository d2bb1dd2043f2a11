package objc_test

import (
	"sync"
	"testing"

	"github.com/objcgo/objcgo/internal/testenv"
	"github.com/objcgo/objcgo/objc"
)

type Child struct {
	objc.Object `objc:"FXThing"`
}

func (c Child) Name() string { return "child of " + call[string](objc.Super(c), "name") }

func (c Child) Frame() rect {
	frame := call[rect](objc.Super(c), "frame")
	frame.Size.Y *= 10
	return frame
}

func (c Child) AddTo(a, b int) int {
	total := objc.State[int](c)
	*total += a + b
	return *total
}

type Grandchild struct {
	Child `objc:"Child"`
}

func (g Grandchild) Name() string { return "child of " + call[string](objc.Super(g), "name") }

var grandchildClass = sync.OnceValue(func() objc.UserClass[Grandchild] {
	objc.RegisterClass(objc.NewClass[Child](objc.Sel("name"), objc.Sel("frame"), objc.Sel("add:to:")))
	class := objc.NewClass[Grandchild](objc.Sel("name"))
	objc.RegisterClass(class)
	return class
})

func TestSuperIsRightInASubclassOfASubclass(t *testing.T) {
	withThing(t, func(objc.Object) {
		g := grandchildClass().New()
		testenv.Equal(t, call[string](g, "name"), "child of child of thing")
		testenv.Equal(t, call[rect](g, "frame"), rect{point{1, 2}, point{3, 40}})
		// Key-value coding calls the method by its type encoding.
		testenv.Equal(t, call[string](g, "valueForKey:", "name"), "child of child of thing")
	})
}

func TestStateBelongsToOneInstance(t *testing.T) {
	withThing(t, func(objc.Object) {
		for range 3 { // a new instance is likely to get the last one's address
			objc.WithAutoreleasePool(func() {
				g := grandchildClass().New()
				call[int](g, "add:to:", 1, 2)
				testenv.Equal(t, call[int](g, "add:to:", 3, 4), 10)
			})
		}
	})
}

// Classes cannot be unregistered, so each run of a test needs new names.
func newSubclass(superclass objc.IClass) objc.Class {
	for name := "FXSub"; ; name += "_" {
		if class := objc.AllocateClass(superclass, name, 0); !class.IsNil() {
			return class
		}
	}
}

func TestAddAndReplaceMethods(t *testing.T) {
	withThing(t, func(thing objc.Object) {
		class := newSubclass(thingClass)
		testenv.Equal(t, class.SuperClass().Name(), "FXThing")
		echo := func(_ objc.IObject, selector objc.Selector, text string) string { return selector.Name() + text }
		testenv.Equal(t, objc.AddMethod(class, objc.Sel("echo:"), echo), true)
		objc.AddClassMethod(class, objc.Sel("kind"), func(self objc.Class) string { return "sub" + call[string](objc.SuperOf(class, self), "kind") })
		objc.RegisterClass(class)
		testenv.Equal(t, objc.AddMethod(class, objc.Sel("echo:"), echo), false)

		instance := call[objc.Object](class, "new").Autorelease()
		testenv.Equal(t, call[string](instance, "echo:", "x"), "echo:x")
		testenv.Equal(t, call[string](class, "kind"), "subthing")
		for _, name := range []string{"overrides", "replaces"} {
			objc.ReplaceMethod(class, objc.Sel("name"), func(objc.Object) string { return name })
			testenv.Equal(t, call[string](instance, "name"), name)
		}
		testenv.Equal(t, call[string](thing, "name"), "thing")
	})
}

type Orphan struct {
	objc.Object `objc:"FXAbsent"`
}

type Plain struct{ objc.Object }

func TestMistakesInDefinitionsAreNamed(t *testing.T) {
	withThing(t, func(thing objc.Object) {
		grandchildClass()
		for want, f := range map[string]func(){
			"class FXAbsent is not available":     func() { objc.NewClass[Orphan]() },
			"must declare the method SetTitle":    func() { objc.NewClass[Plain](objc.Sel("setTitle:")) },
			"must declare the method Description": func() { objc.NewClass[Plain](objc.Sel("description")) },
			"must declare the method IsNil":       func() { objc.NewClass[Plain](objc.Sel("isNil")) },
			"a class named Child already":         func() { objc.NewClass[Child]() },
			"the receiver and then 1 more":        func() { objc.AddMethod(thingClass, objc.Sel("one:"), func(objc.Object) {}) },
			"want a func":                         func() { objc.AddMethod(thingClass, objc.Sel("one"), 1) },
			"see SuperOf":                         func() { objc.Super(thing) },
		} {
			testenv.Contains(t, panicText(t, f), want)
		}
	})
}

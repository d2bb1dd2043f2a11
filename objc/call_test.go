package objc_test

import (
	"slices"
	"testing"
	"unsafe"

	"github.com/objcgo/objcgo/internal/testenv"
	"github.com/objcgo/objcgo/objc"
)

func TestCallUsesTheTypesThatTheMethodDeclares(t *testing.T) {
	withThing(t, func(thing objc.Object) {
		testenv.Equal(t, call[int](thing, "add:to:", int8(-2), uint16(44)), 42)
		testenv.Equal(t, call[float64](thing, "half:", 3), 1.5)
		testenv.Equal(t, call[int](thing, "minusOne"), -1)
		testenv.Equal(t, call[bool](thing, "isEqual:", thing), true)
		text := call[objc.Object](objc.GetClass("NSString"), "stringWithUTF8String:", "né")
		testenv.Equal(t, call[string](text, "UTF8String"), "né")
	})
}

func TestCallWithStructs(t *testing.T) {
	withThing(t, func(thing objc.Object) {
		testenv.Equal(t, call[rect](thing, "frame"), rect{point{1, 2}, point{3, 4}})
		text := objc.ObjectFrom(objc.ToNSString("Hello, World"))
		testenv.Equal(t, call[span](text, "rangeOfString:", "World"), span{7, 5})
		testenv.Equal(t, call[string](text, "substringWithRange:", span{1, 4}), "ello")
	})
}

func TestCallWithCollections(t *testing.T) {
	type key string
	withThing(t, func(thing objc.Object) {
		testenv.Equal(t, call[[]byte](thing, "same:", []byte{0, 1}), []byte{0, 1})
		nested := map[key][][]string{"a": {{"b"}, {}}}
		testenv.Equal(t, call[map[key][][]string](thing, "same:", nested), nested)
		testenv.Equal(t, call[[]float64](thing, "same:", []any{1, uint8(2), 0.5, true, nil}), []float64{1, 2, 0.5, 1, 0})
		testenv.Equal(t, call[map[int]objc.IObject](thing, "same:", map[int]objc.Object{-1: thing}), map[int]objc.IObject{-1: thing})
		testenv.Equal(t, call[[]string](thing, "same:", nil), nil)
		testenv.Equal(t, objc.IsNilString(call[string](thing, "same:", nil)), true)
		testenv.Equal(t, objc.IsNilString(call[string](thing, "same:", "")), false)
	})
}

func TestCallWithFuncs(t *testing.T) {
	withThing(t, func(thing objc.Object) {
		swapped := call[rect](thing, "map:", func(r rect, _ float32) rect { return rect{r.Size, r.Origin} })
		testenv.Equal(t, swapped, rect{point{3, 4}, point{1, 2}})
		testenv.Equal(t, call[func(int) int](thing, "adder:", 2)(40), 42)
		var product int
		call[objc.Void](thing, "lend:amount:", func(times func(int) int) { product = times(6) }, 7)
		testenv.Equal(t, product, 42)

		block := objc.CreateMallocBlock(func(words []string) string { return words[1] })
		defer block.Release()
		testenv.Equal(t, objc.CallBlock[string](block, []string{"a", "b"}), "b")
	})
}

func TestFoundationCallsAndKeepsGoBlocks(t *testing.T) {
	withThing(t, func(objc.Object) {
		var seen []string
		array := call[objc.Object](objc.GetClass("NSArray"), "arrayWithObjects:", "a", "b", "c", nil)
		call[objc.Void](array, "enumerateObjectsUsingBlock:", func(item string, index uint, stop *bool) {
			seen, *stop = append(seen, item), index == 1
		})
		operation := call[objc.Object](objc.GetClass("NSBlockOperation"), "blockOperationWithBlock:", func() { seen = append(seen, "later") })
		call[objc.Void](operation, "start")
		if want := []string{"a", "b", "later"}; !slices.Equal(seen, want) {
			t.Errorf("got %q, want %q", seen, want)
		}
	})
}

func TestCallWithAnOutParameter(t *testing.T) {
	withThing(t, func(objc.Object) {
		json := objc.GetClass("NSJSONSerialization")
		var byAddress, byUnsafePointer objc.Object
		call[objc.Object](json, "JSONObjectWithData:options:error:", []byte("[!"), 0, &byAddress)
		call[objc.Object](json, "JSONObjectWithData:options:error:", []byte("[!"), 0, unsafe.Pointer(&byUnsafePointer))
		testenv.Equal(t, byAddress.IsKindOfClass(objc.GetClass("NSError")), true)
		testenv.Equal(t, byUnsafePointer.IsKindOfClass(objc.GetClass("NSError")), true)
	})
}

func TestCallToNilGivesZero(t *testing.T) {
	withThing(t, func(objc.Object) {
		testenv.Equal(t, call[rect](objc.Object{}, "frame"), rect{})
		testenv.Equal(t, call[int](nil, "add:to:", 1, 2), 0)
	})
}

func TestCallMakesANumberOfWhatMustBeAnObject(t *testing.T) {
	withThing(t, func(thing objc.Object) {
		testenv.Equal(t, call[objc.Object](thing, "same:", 42).Description()+call[objc.Object](thing, "same:", 1.5).Description(), "421.5")
	})
}

func TestCallRefusesWhatWouldCrashOrMislead(t *testing.T) {
	withThing(t, func(thing objc.Object) {
		for want, f := range map[string]func(){
			"takes 2 arguments, got 1":    func() { call[int](thing, "add:to:", 1) },
			"an argument of add:to:":      func() { call[int](thing, "add:to:", "1", 2) },
			"argument 1 of same:":         func() { call[objc.Object](thing, "same:", new(int)) },
			"the result of minusOne":      func() { call[string](thing, "minusOne") },
			"the result of frame":         func() { call[int](thing, "frame") },
			"the result of setListener:":  func() { call[objc.Object](thing, "setListener:", nil) },
			"cannot be Void":              func() { call[objc.Void](thing, "frame") },
			"chan int has no counterpart": func() { call[objc.Void](thing, "same:", make(chan int)) },
			"wrap it in an NSValue":       func() { call[objc.Void](thing, "same:", []point{{}}) },
			"absentMethod":                func() { call[objc.Void](thing, "absentMethod") },
		} {
			testenv.Contains(t, panicText(t, f), want)
		}
	})
}

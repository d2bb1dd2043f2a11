package bridge

import (
	"runtime"
	"sync"
	"testing"
	"unsafe"

	"github.com/objcgo/objcgo/internal/testenv"
)

var add = Method{Selector: "add:to:", Signature: "i64 i64 i64"}

func sendAdd(thing unsafe.Pointer, a, b int) (sum int) {
	add.Send(thing, unsafe.Pointer(&sum), unsafe.Pointer(&a), unsafe.Pointer(&b))
	return sum
}

func TestSend(t *testing.T) {
	thing := borrowThing(t)
	testenv.Equal(t, sendAdd(thing, 40, 2), 42)
	testenv.Equal(t, message[rect](thing, "frame", rectType), rect{1, 2, 3, 4})
	testenv.Equal(t, message[float32](thing, "half:", "f32 f32", at(float32(3))), 1.5)
	testenv.Equal(t, add.RespondedToBy(thing), true)
	testenv.Equal(t, add.RespondedToBy(objectClass.Get()), false)
}

func TestSendAllocatesNothing(t *testing.T) {
	thing := borrowThing(t)
	testenv.Equal(t, testing.AllocsPerRun(100, func() { sendAdd(thing, 1, 2) }), 0)
	testenv.Equal(t, testing.AllocsPerRun(100, func() { Release(Retain(thing)) }), 0)
}

func TestNilReceiverGivesZeroAndStillReleasesTemporaries(t *testing.T) {
	temporary := newThing(t)
	before := liveThings()
	testenv.Equal(t, message[rect](nil, "take:", rectType+" t", at(temporary)), rect{})
	testenv.Equal(t, liveThings(), before-1)
}

func TestManyGoroutinesSendAndUsePools(t *testing.T) {
	thing := borrowThing(t)
	var group sync.WaitGroup
	for range 16 {
		group.Go(func() {
			for i := range 500 {
				WithPool(func() {
					text := Autorelease(NewString("pooled"))
					runtime.Gosched()
					if GoString(text) != "pooled" || sendAdd(thing, i, 1) != i+1 {
						t.Error("wrong result")
					}
				})
			}
		})
	}
	group.Wait()
}

func TestVariadic(t *testing.T) {
	testenv.Foundation(t)
	type mask uint8
	format := Method{Selector: "stringWithFormat:", Signature: "@ t ..."}
	WithPool(func() {
		var text unsafe.Pointer
		format.SendVariadic(stringClass.Get(), unsafe.Pointer(&text),
			[]any{-7, float32(1.5), "é", true, mask(200), nil, 1 << 40, 2.25}, at(NewString("%d %.1f %@ %d %u %lu %ld %.2f")))
		testenv.Equal(t, GoString(text), "-7 1.5 é 1 200 0 1099511627776 2.25")

		err := testenv.Panic[error](t, func() { format.SendVariadic(stringClass.Get(), nil, []any{rect{}}, at(NewString(""))) })
		testenv.Contains(t, err.Error(), "bridge.rect cannot be a variadic argument")
	})

	buffer, size := new([32]byte), 0
	snprintf := Function{Name: "snprintf", Signature: "i32 p u64 s ..."}
	snprintf.CallVariadic(unsafe.Pointer(&size), []any{12, 0.5}, at(buffer), at(len(buffer)), at(NewCString("%d %g")))
	testenv.Equal(t, string(buffer[:size]), "12 0.5")
}

func TestExceptionRunsFinallyReleasesTemporariesAndNamesTheCaller(t *testing.T) {
	thing := borrowThing(t)
	WithPool(func() {
		thrown := message[unsafe.Pointer](exceptionClass.Get(), "exceptionWithName:reason:userInfo:", "@ t t @",
			at(NewString("FXBroken")), at(NewString("on purpose")), at(unsafe.Pointer(nil)))
		runs, count := message[int](thingClass.Get(), "finallyRuns", "i64"), Ask[int](&retainCount, thrown)

		e := testenv.Panic[*Exception](t, func() { message[Void](thing, "throw:", "v t", at(Retain(thrown))) })

		testenv.Equal(t, e.Error(), "objc: FXBroken: on purpose")
		testenv.Contains(t, e.Stack, t.Name())
		testenv.Equal(t, message[int](thingClass.Get(), "finallyRuns", "i64"), runs+1)
		testenv.Equal(t, Ask[int](&retainCount, e.Ptr()), count+1) // e's own
		runtime.KeepAlive(e)
	})
	testenv.Equal(t, sendAdd(thing, 1, 1), 2)
}

func TestAnyObjectCanBeThrown(t *testing.T) {
	thing := borrowThing(t)
	e := testenv.Panic[*Exception](t, func() { message[Void](thing, "throw:", "v t", at(NewString("a string"))) })
	testenv.Equal(t, e.Reason, "a string")
}

func TestWhatIsMissingFailsOnlyWhenUsedAndByName(t *testing.T) {
	thing := borrowThing(t)
	absent := &Library{Name: "Absent", Darwin: "/absent/Absent", Linux: "libobjcgo-absent.so"}
	Use(absent)
	testenv.Equal(t, message[int32](thing, "minusOne", "i32"), -1)

	class := ClassRef{Name: "FXAbsent"}
	testenv.Equal(t, class.Find(), nil)
	testenv.Contains(t, testenv.Panic[*UnavailableError](t, func() { class.Get() }).Error(), "class FXAbsent", "Absent did not load")

	function := Function{Library: absent, Name: "FXAbsentFunction", Signature: "v"}
	testenv.Contains(t, testenv.Panic[*UnavailableError](t, func() { function.Call(nil) }).Error(), "function FXAbsentFunction", "Absent did not load")

	variable := Variable{Library: &fixture, Name: "FXAbsentVariable"}
	testenv.Equal(t, testenv.Panic[*UnavailableError](t, func() { variable.Address() }).Error(),
		"objc: variable FXAbsentVariable is not available on this system")

	WithPool(func() {
		e := testenv.Panic[*Exception](t, func() { message[Void](thing, "absentMethod", "v") })
		testenv.Contains(t, e.Error(), "NSInvalidArgumentException", "FXThing", "absentMethod")
	})
	testenv.Equal(t, HasSymbol("FXAbsentFunction"), false)
	testenv.Equal(t, HasSymbol("FXApply"), true)
}

func TestVariable(t *testing.T) {
	borrowThing(t)
	testenv.Equal(t, *(*int)((&Variable{Library: &fixture, Name: "FXAnswer"}).Address()), 42)
}

func TestFunctionPointers(t *testing.T) {
	borrowThing(t)
	signature := &Signature{Text: "i64 i64"}
	pointerTo := func(f func(int) int) unsafe.Pointer {
		return NewFunctionPointer(signature, f, func(frame *Frame) { *(*int)(frame.Result()) = f(*(*int)(frame.Arg(0))) })
	}
	times := func(factor int) func(int) int { return func(n int) int { return n * factor } }
	double, triple := times(2), times(3)

	testenv.Equal(t, pointerTo(double), pointerTo(double))
	testenv.Equal(t, pointerTo(nil), nil)
	var result int
	(&Function{Library: &fixture, Name: "FXApply", Signature: "i64 p i64"}).Call(unsafe.Pointer(&result), at(pointerTo(triple)), at(5))
	testenv.Equal(t, result, 15)
	CallFunctionPointer(pointerTo(double), signature, unsafe.Pointer(&result), at(4))
	testenv.Equal(t, result, 8)
}

func BenchmarkSend(b *testing.B) {
	thing := borrowThing(b)
	for b.Loop() {
		sendAdd(thing, 1, 2)
	}
}

package bridge

import (
	"fmt"
	"os"
	"os/exec"
	"reflect"
	"runtime"
	"sync"
	"testing"
	"unsafe"

	"github.com/objcgo/objcgo/internal/testenv"
)

// In processes of their own, since each has only one first call.
func TestFirstCallsFromManyGoroutines(t *testing.T) {
	testenv.Foundation(t)
	runs := 20
	if testing.Short() {
		runs = 2
	}
	for range runs {
		program := exec.Command(os.Args[0])
		program.Env = append(os.Environ(), threadVariable+"=crowded")
		testenv.Contains(t, testenv.Run(t, program), "all started")
	}
}

func startInACrowd() {
	var crowd sync.WaitGroup
	for range 8 {
		crowd.Go(func() {
			WithPool(func() {
				Autorelease(NewArray([]string{"a"}, NewString))
				Release(NewBlock(&Signature{Text: "v"}, func(*Frame) {}))
			})
		})
	}
	crowd.Wait()
	fmt.Println("all started")
}

func TestClassesThatAreBegunTogetherHaveTheirOwnNames(t *testing.T) {
	testenv.Foundation(t)
	first, second := AllocateUniqueClass(objectClass.Get(), "Twin"), AllocateUniqueClass(objectClass.Get(), "Twin")
	RegisterClass(first)
	RegisterClass(second)
	testenv.Equal(t, FindClass(ClassName(first)) == first && FindClass(ClassName(second)) == second, true)
}

type bareObject struct{ object unsafe.Pointer }

func (o bareObject) Ptr() unsafe.Pointer { return o.object }

type counts interface{ Count() int }

type fixedCount struct{ count int }

func (c fixedCount) Count() int { return c.count }

type countsByItself struct{ bareObject }

func (*countsByItself) Count() int { return 3 }

type miscounts struct{}

func (miscounts) Count() uint { return 0 }

var countingProtocol = Protocol{
	Name:     "FXCounting",
	Methods:  []ProtocolMethod{{Selector: "count", Signature: "i64"}},
	Responds: func(impl any, _ int) bool { _, ok := impl.(counts); return ok },
	Invoke:   func(impl any, _ int, frame *Frame) { *(*int)(frame.Result()) = impl.(counts).Count() },
	Lookup: func(impl reflect.Value, _ int) (string, reflect.Value, any) {
		return "Count", impl.MethodByName("Count"), (func() int)(nil)
	},
}

func TestAGoValueThatEmbedsAnObjectIsStillTheDelegate(t *testing.T) {
	thing := bareObject{borrowThing(t)}
	for want, impl := range map[int]any{
		2: &struct {
			bareObject
			fixedCount
		}{thing, fixedCount{2}},
		3: &countsByItself{thing},
	} {
		proxy := NewProxy(&countingProtocol, impl)
		testenv.Equal(t, Ask[int](&count, proxy), want)
		Release(proxy)
	}
	for _, impl := range []any{thing, &thing} {
		testenv.Equal(t, NewProxy(&countingProtocol, impl), thing.object)
		Release(thing.object)
	}
}

func TestAnOptionalMethodOfTheWrongTypeIsRefused(t *testing.T) {
	testenv.Foundation(t)
	failure := testenv.Panic[error](t, func() { NewProxy(&countingProtocol, miscounts{}) })
	testenv.Contains(t, failure.Error(), "Count of bridge.miscounts is a func() uint", "count of FXCounting", "must be a func() int")
}

func TestAProxyIsKeptUntilEachKeepIsDropped(t *testing.T) {
	for _, owner := range []unsafe.Pointer{borrowThing(t), Process()} {
		proxy := NewProxy(&countingProtocol, &fixedCount{})
		var references []uint
		for _, step := range "kkddd" {
			if step == 'k' {
				Keep(owner, proxy, "")
			} else {
				Drop(owner, proxy)
			}
			references = append(references, Ask[uint](&retainCount, proxy))
		}
		testenv.Equal(t, references, []uint{2, 3, 2, 1, 1})
		Release(proxy)
	}
}

func TestANumberWhereAnObjectIsReadBecomesOne(t *testing.T) {
	testenv.Foundation(t)
	describe := func(class *ClassRef, selector, first string, extra ...any) string {
		var result unsafe.Pointer
		(&Method{Selector: selector, Signature: "@ t ..."}).SendVariadic(class.Get(), unsafe.Pointer(&result), extra, at(NewString(first)))
		return GoString(Ask[unsafe.Pointer](&description, result))
	}
	WithPool(func() {
		testenv.Equal(t, describe(&stringClass, "stringWithFormat:", "%d%% %@ %*d %@ %s", 1, 2, 2, 3, 4.5, "c"), "1% 2  3 4.5 c")
		testenv.Equal(t, describe(&stringClass, "stringWithFormat:", "%2$@ %1$ld", 1, 2), "2 1")
		testenv.Contains(t, describe(&arrayClass, "arrayWithObjects:", "a", 42, nil), "42")
		failure := testenv.Panic[error](t, func() { describe(&arrayClass, "arrayWithObjects:", "a", "b", new(int), nil) })
		testenv.Contains(t, failure.Error(), "variadic argument 2 of arrayWithObjects:", "*int")
	})
}

func TestNilForABlockThatWillBeCalled(t *testing.T) {
	thing := borrowThing(t)
	message[Void](thing, "onNewThread:", "v t", at(NonNilBlock(nil, &Signature{Text: "v"}, "task")))
	testenv.Contains(t, testenv.Panic[error](t, func() { NonNilBlock(nil, &Signature{Text: "b @"}, "predicate") }).Error(), "predicate")
}

func TestABlockGoesBackAsItself(t *testing.T) {
	testenv.Foundation(t)
	signature := &Signature{Text: "v"}
	block := NewBlock(signature, func(*Frame) {})
	defer Release(block)
	held := HoldBlock(block)
	goFunc := func() { held.Call(signature, nil) }
	held.StandsFor(goFunc)
	back, other := NewBlockFor(signature, goFunc, nil), NewBlockFor(signature, func() { goFunc() }, nil)
	testenv.Equal(t, back == block && other != block, true)
	Release(back)
	Release(other)

	// reserved, size, copy, dispose, signature and layout, as the Blocks ABI has them
	testenv.Equal(t, unsafe.Sizeof(*held.header.descriptor), 6*8)
}

//go:noinline
func deepen(depth int, object unsafe.Pointer) unsafe.Pointer {
	var padding [1024]byte
	if depth > 0 {
		deepen(depth-1, object)
	}
	runtime.KeepAlive(&padding)
	return object
}

// Where numbers are tagged, as on the Mach-O runner, the short 0 is the pointer 0x17.
func TestASmallPointerSurvivesAGrowingStack(t *testing.T) {
	thing := borrowThing(t)
	onNewStack := func(f func()) {
		var running sync.WaitGroup
		running.Go(func() { WithPool(f) })
		running.Wait()
	}
	onNewStack(func() { testenv.Equal(t, cForm(deepen(256, SafePointer(cPointer(0x17)))), 0x17) })
	onNewStack(func() {
		number := deepen(256, message[unsafe.Pointer](numberClass.Get(), "numberWithShort:", "@ i16", at(int16(0))))
		testenv.Equal(t, isStandIn(number), hasSmallPointers && testenv.OnRunner())
		testenv.Equal(t, message[unsafe.Pointer](thing, "same:", "@ @", at(number)), number)
		testenv.Equal(t, GoString(Ask[unsafe.Pointer](&description, number)), "0")
		array := Autorelease(NewArray([]unsafe.Pointer{number}, Retain))
		testenv.Equal(t, GoSlice(array, SafePointer), []unsafe.Pointer{number})

		signature := &Signature{Text: "@ @"}
		block := Autorelease(NewBlock(signature, func(frame *Frame) {
			*(*unsafe.Pointer)(frame.Result()) = deepen(1024, *(*unsafe.Pointer)(frame.Arg(0)))
		}))
		var back unsafe.Pointer
		CallBlock(block, signature, unsafe.Pointer(&back), at(number))
		testenv.Equal(t, back, number)
	})
}

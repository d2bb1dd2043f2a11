package bridge

import (
	"runtime"
	"testing"
	"unsafe"

	"github.com/objcgo/objcgo/internal/testenv"
)

var longToLong = Signature{Text: "i64 i64"}

func newAdder(amount int) unsafe.Pointer {
	return NewBlock(&longToLong, func(frame *Frame) { *(*int)(frame.Result()) = *(*int)(frame.Arg(0)) + amount })
}

func liveBlocks() int {
	blockFuncs.mutex.RLock()
	defer blockFuncs.mutex.RUnlock()
	return len(blockFuncs.values) - len(blockFuncs.unused)
}

func TestBlockLivesAsLongAsItsCopy(t *testing.T) {
	thing := newThing(t)
	before := liveBlocks()
	message[Void](thing, "save:", "v t", at(newAdder(2)))
	runtime.GC()
	testenv.Equal(t, message[int](thing, "callSaved:", "i64 i64", at(40)), 42)
	testenv.Equal(t, liveBlocks(), before+1)
	Release(thing)
	testenv.Equal(t, liveBlocks(), before)
}

func TestBlockWithStructAndFloat(t *testing.T) {
	thing := borrowThing(t)
	block := NewBlock(&Signature{Text: rectType + " " + rectType + " f32"}, func(frame *Frame) {
		r, scale := *(*rect)(frame.Arg(0)), float64(*(*float32)(frame.Arg(1)))
		*(*rect)(frame.Result()) = rect{r.x * scale, r.y * scale, r.width * scale, r.height * scale}
	})
	header := (*blockHeader)(block)
	testenv.Equal(t, GoCString(header.descriptor.signature), "{?=dddd}@?{?=dddd}f")
	testenv.Equal(t, header.flags&blockUsesStret != 0, runtime.GOARCH == "amd64")
	testenv.Equal(t, message[rect](thing, "map:", rectType+" t", at(block)), rect{10, 20, 30, 40})
}

func TestBlocksFromCOutliveTheirPoolAndTheirStack(t *testing.T) {
	thing := borrowThing(t)
	var fromHeap, fromStack *Block
	WithPool(func() { fromHeap = HoldBlock(message[unsafe.Pointer](thing, "adder:", "@ i64", at(5))) })
	borrower := NewBlock(&Signature{Text: "v @"}, func(frame *Frame) { fromStack = HoldBlock(*(*unsafe.Pointer)(frame.Arg(0))) })
	message[Void](thing, "lend:amount:", "v t i64", at(borrower), at(7))
	message[rect](thing, "frame", rectType) // reuses the stack

	var sum, product int
	fromHeap.Call(&longToLong, unsafe.Pointer(&sum), at(6))
	fromStack.Call(&longToLong, unsafe.Pointer(&product), at(6))
	testenv.Equal(t, [2]int{sum, product}, [2]int{11, 42})
}

func TestHeldBlockIsReleasedWhenCollected(t *testing.T) {
	testenv.Foundation(t)
	before := liveBlocks()
	block := newAdder(1)
	held := HoldBlock(block)
	Release(block)
	testenv.Equal(t, liveBlocks(), before+1)
	runtime.KeepAlive(held)
	testenv.Collect(t, func() bool { return liveBlocks() == before })
}

func TestBlockIsAnObject(t *testing.T) {
	testenv.Foundation(t)
	before := liveBlocks()
	WithPool(func() {
		array := Autorelease(NewArray([]int{1}, newAdder))
		var result int
		CallBlock(arrayObjects(array)[0], &longToLong, unsafe.Pointer(&result), at(1))
		testenv.Equal(t, result, 2)
		AutoreleaseBlock(newAdder(2))
		testenv.Equal(t, liveBlocks(), before+2)
	})
	testenv.Equal(t, liveBlocks(), before)
}

func TestBlockRunsOnAThreadThatGoDidNotStart(t *testing.T) {
	thing := borrowThing(t)
	var got string
	block := NewBlock(&Signature{Text: "v"}, func(*Frame) {
		WithPool(func() { got = GoString(Autorelease(NewString("elsewhere"))) })
	})
	message[Void](thing, "onNewThread:", "v t", at(block))
	testenv.Equal(t, got, "elsewhere")
}

func TestPanicInABlockReachesTheCaller(t *testing.T) {
	thing := borrowThing(t)
	before := liveBlocks()
	block := NewBlock(&Signature{Text: "v @"}, func(*Frame) { panic("from Go") })
	testenv.Equal(t, testenv.Panic[string](t, func() { message[Void](thing, "lend:amount:", "v t i64", at(block), at(1)) }), "from Go")
	testenv.Equal(t, liveBlocks(), before)
}

func TestAMillionBlocksDoNotGrow(t *testing.T) {
	testenv.Foundation(t)
	calls, rounds, one := 0, 0, 1
	testenv.Flat(t, 1_000_000, func() {
		rounds++
		block := newAdder(calls)
		CallBlock(block, &longToLong, unsafe.Pointer(&calls), unsafe.Pointer(&one))
		Release(block)
	})
	testenv.Equal(t, calls, rounds)
}

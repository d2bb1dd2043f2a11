package bridge

import (
	"runtime"
	"unsafe"

	"github.com/objcgo/objcgo/internal/ffi"
)

// On Intel Macs a tagged pointer can be as small as 0x17, and Go ends a program
// whose stack holds a pointer below 4096 when that stack grows. So in Go such an
// object is a stand-in: the address of that byte of a table.
const (
	hasSmallPointers = runtime.GOOS == "darwin" && runtime.GOARCH == "amd64"
	smallestPointer  = 4096
)

var standIns [smallestPointer / 8]uint64 // aligned, so that a stand-in is odd as well

func isSmall(address uintptr) bool { return address < smallestPointer && address&1 != 0 }

func isStandIn(object unsafe.Pointer) bool {
	return uintptr(object)-uintptr(unsafe.Pointer(&standIns)) < smallestPointer
}

// isTagged reports whether an object is all in its pointer, and so has no count.
func isTagged(object unsafe.Pointer) bool { return uintptr(object)&(1|1<<63) != 0 }

// SafePointer returns an object in the form that Go can hold.
//
//go:noinline
//go:nosplit
func SafePointer(object unsafe.Pointer) unsafe.Pointer {
	if address := uintptr(object); isSmall(address) {
		return goForm(address)
	}
	return object
}

func goForm(address uintptr) unsafe.Pointer {
	if !isSmall(address) {
		return cPointer(address)
	}
	wary.Store(true)
	return unsafe.Add(unsafe.Pointer(&standIns), address)
}

func cForm(object unsafe.Pointer) uintptr {
	if isStandIn(object) {
		return uintptr(object) - uintptr(unsafe.Pointer(&standIns))
	}
	return uintptr(object)
}

// toGoForms and toCForms convert in place, in memory that is on no goroutine's stack.
func toGoForms(objects []unsafe.Pointer) {
	for i := 0; hasSmallPointers && i < len(objects); i++ {
		slot := (*uintptr)(unsafe.Pointer(&objects[i]))
		*slot = uintptr(goForm(*slot))
	}
}

func toCForms(objects []unsafe.Pointer) {
	for i := 0; hasSmallPointers && i < len(objects); i++ {
		*(*uintptr)(unsafe.Pointer(&objects[i])) = cForm(objects[i])
	}
}

// crossWithStandIns passes and receives every pointer that may be small as a number.
func (c *call) crossWithStandIns(pool *ffi.Pool, retain bool, result unsafe.Pointer, args []unsafe.Pointer) {
	var object uintptr
	destination := result
	if c.result.kind.isObject() {
		destination = unsafe.Pointer(&object)
	}
	if wary.Load() && c.hasStandIn(args) {
		c.crossRevealing(pool, retain, destination, args)
	} else {
		c.layout.CallTarget(&c.target, pool, retain, destination, args)
	}
	if result != nil && destination != result {
		*(*unsafe.Pointer)(result) = goForm(object)
	}
}

func (c *call) hasStandIn(args []unsafe.Pointer) bool {
	for i := range args {
		if c.isStandInArgument(i, args[i]) {
			return true
		}
	}
	return isStandIn(c.target.First)
}

func (c *call) isStandInArgument(i int, address unsafe.Pointer) bool {
	return i < len(c.parameters) && c.parameters[i].kind != notPointer && isStandIn(*(*unsafe.Pointer)(address))
}

func (c *call) crossRevealing(pool *ffi.Pool, retain bool, result unsafe.Pointer, args []unsafe.Pointer) {
	c.checkFitsList(2 + len(args))
	var list argumentList
	var numbers [len(list)]uintptr
	target, leading := c.target, 0
	if isStandIn(target.First) {
		numbers[0], numbers[1] = cForm(target.First), uintptr(target.Second)
		list[0], list[1] = unsafe.Pointer(&numbers[0]), unsafe.Pointer(&numbers[1])
		target, leading = ffi.Target{Function: target.Function}, 2
	}
	for i, address := range args {
		list[leading+i] = address
		if c.isStandInArgument(i, address) {
			numbers[leading+i] = cForm(*(*unsafe.Pointer)(address))
			list[leading+i] = unsafe.Pointer(&numbers[leading+i])
		}
	}
	c.layout.CallTarget(&target, pool, retain, result, list[:leading+len(args)])
}

// useStandIns gives a callback's objects their Go form.
func (f *Frame) useStandIns() {
	if f.implicit == 2 {
		toGoForms(unsafe.Slice((*unsafe.Pointer)(f.call.Arg(0)), 1))
	}
	for i, r := range f.plan.parameters {
		if r.kind.isObject() {
			toGoForms(unsafe.Slice((*unsafe.Pointer)(f.rawArg(i)), 1))
		}
	}
}

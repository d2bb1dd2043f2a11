package ffi

import (
	"fmt"
	"unsafe"
)

// call is what the trampoline is given. It stays on the goroutine's stack, so
// the runtime keeps its pointers right if a callback moves that stack.
type call struct {
	plan     *Plan
	function uintptr
	resolve  bool // function(key, second) returns the function to call
	key      unsafe.Pointer
	first    unsafe.Pointer
	second   unsafe.Pointer
	byValue  int // how many of first and second are arguments
	result   unsafe.Pointer
	args     *unsafe.Pointer
}

// A form of call is numbered by how many arguments it gives by value, up to withBoth.
type form uint8

const (
	plain form = iota
	onFirst
	withBoth
	resolved
)

// cgocall runs fn(arg) on the system stack and returns what fn returns.
//
//go:linkname cgocall runtime.cgocall
//go:noescape
func cgocall(fn uintptr, arg unsafe.Pointer) int32

// callTrampoline is set by the assembly.
var callTrampoline uintptr

// Call calls the C function fn. Each of args is the address of an argument.
// The result is stored at result, unless that is nil.
//
// The arguments and the result may live on the stack, and the call allocates
// nothing. Whatever the arguments point to is moved to the heap by the
// compiler, and is kept alive until the call returns.
func (p *Plan) Call(fn uintptr, result unsafe.Pointer, args ...unsafe.Pointer) {
	p.run(fn, nil, nil, nil, plain, result, unsafe.SliceData(args), len(args))
}

// CallOn is Call for a function whose first argument is a pointer, such as a
// block, given by value.
func (p *Plan) CallOn(fn uintptr, first, result unsafe.Pointer, args []unsafe.Pointer) {
	p.run(fn, nil, first, nil, onFirst, result, unsafe.SliceData(args), len(args))
}

// CallWith is Call for a function whose first two arguments are pointers, such
// as self and _cmd, given by value.
func (p *Plan) CallWith(fn uintptr, first, second, result unsafe.Pointer, args []unsafe.Pointer) {
	p.run(fn, nil, first, second, withBoth, result, unsafe.SliceData(args), len(args))
}

// CallResolved is CallWith on the function that resolver(key, second) returns,
// in one crossing into C. The key is the receiver for objc_msg_lookup, and
// an objc_super for objc_msg_lookup_super.
func (p *Plan) CallResolved(resolver uintptr, key, first, second, result unsafe.Pointer, args []unsafe.Pointer) {
	p.run(resolver, key, first, second, resolved, result, unsafe.SliceData(args), len(args))
}

// run takes args apart so that all its parameters fit in registers.
func (p *Plan) run(fn uintptr, key, first, second unsafe.Pointer, how form, result unsafe.Pointer, args *unsafe.Pointer, count int) {
	byValue := int(min(how, withBoth))
	if count != p.arity[byValue] || fn == 0 {
		// This tells escape analysis that C sees
		// the pointers held in the arguments, but not the arguments' addresses.
		if neverTrue {
			escaped = [...]unsafe.Pointer{key, first, second, *(*unsafe.Pointer)(*args)}
		}
		panic(p.misuse(fn, byValue, count))
	}
	// A composite literal would be built aside and copied, which stalls for 5 ns.
	var c call
	c.plan, c.function, c.key, c.first, c.second = p, fn, key, first, second
	c.resolve, c.byValue, c.result, c.args = how == resolved, byValue, result, args
	if ticket := cgocall(callTrampoline, unsafe.Pointer(&c)); ticket != 0 {
		panic(claimPanic(ticket))
	}
}

var (
	neverTrue bool
	escaped   [4]unsafe.Pointer
)

func (p *Plan) misuse(fn uintptr, byValue, given int) string {
	switch {
	case fn == 0:
		return fmt.Sprintf("ffi: call of a nil function of signature %q", p.signature)
	case p.arity[byValue] < 0:
		return fmt.Sprintf("ffi: signature %q does not start with %d pointer arguments", p.signature, byValue)
	}
	return fmt.Sprintf("ffi: signature %q takes %d arguments, not %d", p.signature, p.arity[0], byValue+given)
}

package ffi

import "unsafe"

// A Target is a function together with the pointers that lead its arguments,
// such as self and _cmd.
type Target struct {
	Function      uintptr
	Leading       int // how many of First and Second are arguments
	First, Second unsafe.Pointer
	// If Key is not nil, Function(Key, Second) returns the function to call.
	Key unsafe.Pointer
}

// A Pool says how to put an autorelease pool around a call. A pool belongs to a
// thread and a goroutine does not, so it is all done in one crossing into C.
type Pool struct {
	Push, PushReceiver, PushSelector uintptr // token = Push(PushReceiver, PushSelector)
	Pop, PopSelector                 uintptr // Pop(token, PopSelector)
	// Retain(object, RetainSelector) retains, or with ResolvesRetain returns the function that does.
	Retain, RetainSelector uintptr
	ResolvesRetain         bool
}

// pooledCall is what the pooled trampoline is given. It stays on the stack, as a call does.
type pooledCall struct {
	call   call // first, so that it has the same address
	pool   *Pool
	retain bool
}

// pooledTrampoline is set by the assembly.
var pooledTrampoline uintptr

// CallTarget is Call for a [Target], inside pool unless that is nil. With
// retain, the result is an object, and is retained before the pool is popped.
func (p *Plan) CallTarget(t *Target, pool *Pool, retain bool, result unsafe.Pointer, args []unsafe.Pointer) {
	if len(args) != p.arity[t.Leading] || t.Function == 0 {
		if neverTrue { // for escape analysis, as in run
			escaped = [...]unsafe.Pointer{t.Key, t.First, t.Second, *(*unsafe.Pointer)(args[0])}
		}
		panic(p.misuse(t.Function, t.Leading, len(args)))
	}
	var c pooledCall
	c.call.plan, c.call.function, c.call.key, c.call.first, c.call.second = p, t.Function, t.Key, t.First, t.Second
	c.call.resolve, c.call.byValue, c.call.result, c.call.args = t.Key != nil, t.Leading, result, unsafe.SliceData(args)
	c.pool, c.retain = pool, retain
	trampoline := pooledTrampoline
	if pool == nil {
		trampoline = callTrampoline
	}
	if ticket := cgocall(trampoline, unsafe.Pointer(&c)); ticket != 0 {
		panic(claimPanic(ticket))
	}
}

// Goroutine returns a number that no other running goroutine has. A callback has
// that of the goroutine whose call it interrupts.
func Goroutine() uintptr

package bridge

import (
	"sync"
	"sync/atomic"
	"unsafe"

	"github.com/objcgo/objcgo/internal/ffi"
)

// A Function is a C function. One with no Library is the C or Objective-C runtime's own.
type Function struct {
	Library   *Library
	Name      string
	Signature string

	plan    lazyPlan
	address atomic.Uintptr
}

// Call calls the function, or panics with its name if this system lacks it.
func (f *Function) Call(result unsafe.Pointer, args ...unsafe.Pointer) {
	plan := f.plan.get(functionPrefix, f.Signature)
	if !plan.isPlain(args) {
		f.callWithCare(plan, result, args)
		return
	}
	plan.Call(f.entry(), result, args...)
}

func (f *Function) callWithCare(plan *callPlan, result unsafe.Pointer, args []unsafe.Pointer) {
	defer plan.dispose(args)
	c := call{callPlan: plan, layout: plan.Plan, target: ffi.Target{Function: f.entry()}, name: f.Name}
	c.perform(result, args)
}

// CallVariadic is Call with extra arguments, as for [Method.SendVariadic].
func (f *Function) CallVariadic(result unsafe.Pointer, extra []any, args ...unsafe.Pointer) {
	plan := f.plan.get(functionPrefix, f.Signature)
	defer plan.dispose(args)
	rest := extraArguments{callee: f.Name}
	defer rest.dispose()
	rest.add(extra, plan.wants(plan.formatOfFunction(), args, extra))
	c := call{callPlan: plan, layout: plan.withExtra(&rest), target: ffi.Target{Function: f.entry()}, name: f.Name}
	c.perform(result, rest.after(args))
}

func (f *Function) entry() uintptr {
	if address := f.address.Load(); address != 0 {
		return address
	}
	return resolveSymbol(&f.address, "function", f.Library, f.Name)
}

// A Variable is an extern variable.
type Variable struct {
	Library *Library
	Name    string

	address atomic.Uintptr
}

// Address returns where the variable is, or panics with its name if this system lacks it.
func (v *Variable) Address() unsafe.Pointer {
	address := v.address.Load()
	if address == 0 {
		address = resolveSymbol(&v.address, "variable", v.Library, v.Name)
	}
	return cPointer(address)
}

func resolveSymbol(cache *atomic.Uintptr, kind string, library *Library, name string) uintptr {
	if library == nil {
		mustStart()
	} else {
		loadLibraries()
	}
	address := library.symbol(name)
	if address == 0 {
		panic(unavailable(kind, name, library))
	}
	cache.Store(address)
	return address
}

// cPointer converts an address outside Go's heap, where a uintptr is safe.
func cPointer(address uintptr) unsafe.Pointer {
	return *(*unsafe.Pointer)(unsafe.Pointer(&address))
}

// CallFunctionPointer calls a C function pointer.
func CallFunctionPointer(fn unsafe.Pointer, s *Signature, result unsafe.Pointer, args ...unsafe.Pointer) {
	plan := s.asFunction.get(functionPrefix, s.Text)
	if plan.owned != nil {
		defer plan.dispose(args)
	}
	if fn == nil {
		panic("objc: call of a nil C function pointer")
	}
	if plan.isPlain(args) {
		plan.Call(uintptr(fn), result, args...)
		return
	}
	c := call{callPlan: plan, layout: plan.Plan, target: ffi.Target{Function: uintptr(fn)}, name: "a C function pointer"}
	c.perform(result, args)
}

var functionPointers struct {
	sync.Mutex
	byFunc map[functionKey]ffi.Callback
}

type functionKey struct {
	signature string
	closure   unsafe.Pointer
}

// NewFunctionPointer returns a C function pointer that runs invoke, or nil if
// goFunc is a nil func. C never says when it is done with a function pointer, so
// it lives for ever; in return the same func value gives the same pointer, which
// is also what APIs that unregister a callback compare.
func NewFunctionPointer(s *Signature, goFunc any, invoke func(*Frame)) unsafe.Pointer {
	key := functionKey{s.Text, closureOf(goFunc)}
	if key.closure == nil {
		return nil
	}
	plan := s.asFunction.get(functionPrefix, s.Text)
	functionPointers.Lock()
	defer functionPointers.Unlock()
	callback, ok := functionPointers.byFunc[key]
	if !ok {
		if functionPointers.byFunc == nil {
			functionPointers.byFunc = map[functionKey]ffi.Callback{}
		}
		callback = newCallback(plan, 0, invoke)
		functionPointers.byFunc[key] = callback
	}
	return cPointer(callback.Pointer())
}

// closureOf returns what identifies a func. A func is one pointer, so an
// interface holds it directly in its data word.
func closureOf(goFunc any) unsafe.Pointer { return (*[2]unsafe.Pointer)(unsafe.Pointer(&goFunc))[1] }

// Invoke calls a function whose arguments are all pointers or word-sized
// integers, and whose result is a T. It keeps the runtime's own calls short.
func Invoke[T any](f *Function, words ...unsafe.Pointer) (result T) {
	var args [5]unsafe.Pointer
	for i := range words {
		args[i] = unsafe.Pointer(&words[i])
	}
	f.Call(unsafe.Pointer(&result), args[:len(words)]...)
	return result
}

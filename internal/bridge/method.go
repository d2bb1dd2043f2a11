package bridge

import (
	"strings"
	"sync/atomic"
	"unsafe"
)

// A Method is a message: a selector and its signature.
type Method struct {
	Selector  string
	Signature string

	plan     lazyPlan
	selector atomic.Pointer[byte]
}

// Send sends the message. For a nil receiver it leaves the result as it was.
func (m *Method) Send(receiver, result unsafe.Pointer, args ...unsafe.Pointer) {
	plan, selector := m.plan.plan.Load(), m.selector.Load()
	if plan == nil || selector == nil || receiver == nil || plan.owned != nil {
		m.sendWithCare(receiver, result, args)
		return
	}
	send(plan.Plan, receiver, unsafe.Pointer(selector), result, args)
}

// sendWithCare keeps first use, nil and the defer off the common path.
func (m *Method) sendWithCare(receiver, result unsafe.Pointer, args []unsafe.Pointer) {
	plan := m.plan.get(methodPrefix, m.Signature)
	defer plan.dispose(args)
	if receiver != nil {
		send(plan.Plan, receiver, m.sel(), result, args)
	}
}

// SendVariadic is Send with extra arguments, which are promoted as in C. They
// may be integers, floats, bools, strings (passed as NSString), objects,
// pointers and nil.
func (m *Method) SendVariadic(receiver, result unsafe.Pointer, extra []any, args ...unsafe.Pointer) {
	plan := m.plan.get(methodPrefix, m.Signature)
	defer plan.dispose(args)
	if receiver == nil {
		return
	}
	var rest extraArguments
	defer rest.dispose()
	rest.add(extra)
	send(plan.withExtra(&rest), receiver, m.sel(), result, rest.after(args))
}

// SendSuper sends the message as [super …] does: the search for an
// implementation begins at superclass.
func (m *Method) SendSuper(receiver, superclass, result unsafe.Pointer, args ...unsafe.Pointer) {
	plan := m.plan.get(methodPrefix, m.Signature)
	defer plan.dispose(args)
	if receiver != nil {
		sendSuper(plan.Plan, &superMessage{receiver, superclass}, m.sel(), result, args)
	}
}

// superMessage is struct objc_super.
type superMessage struct{ receiver, class unsafe.Pointer }

var respondsToSelector = Method{Selector: "respondsToSelector:", Signature: "b :"}

// RespondedToBy reports whether the receiver implements the method.
func (m *Method) RespondedToBy(receiver unsafe.Pointer) bool {
	return receiver != nil && Ask[bool](&respondsToSelector, receiver, m.sel())
}

func (m *Method) sel() unsafe.Pointer {
	if selector := m.selector.Load(); selector != nil {
		return unsafe.Pointer(selector)
	}
	return m.register()
}

func (m *Method) register() unsafe.Pointer {
	loadLibraries()
	selector := Selector(m.Selector)
	m.selector.Store((*byte)(selector))
	return selector
}

// Ask sends a message whose arguments are all pointers and whose result is a T.
// It keeps the runtime's own messages short.
func Ask[T any](m *Method, receiver unsafe.Pointer, pointers ...unsafe.Pointer) (result T) {
	var args [4]unsafe.Pointer
	for i := range pointers {
		args[i] = unsafe.Pointer(&pointers[i])
	}
	m.Send(receiver, unsafe.Pointer(&result), args[:len(pointers)]...)
	return result
}

// Void is the result type for [Ask] and [Invoke] where there is no result.
type Void struct{}

// ParameterCount returns how many parameters a selector names.
func ParameterCount(selector string) int { return strings.Count(selector, ":") }

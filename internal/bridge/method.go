package bridge

import (
	"strings"
	"sync/atomic"
	"unsafe"

	"github.com/objcgo/objcgo/internal/ffi"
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
	plan, selector := m.plan.plan.Load(), unsafe.Pointer(m.selector.Load())
	switch {
	case plan == nil || selector == nil || receiver == nil || plan.needsCare || wary.Load() && plan.concerns(receiver, args):
		m.sendWithCare(receiver, result, args)
	case Automatic && plan.pooled:
		if plan.mainOnly {
			checkMainThread(receiver, m.Selector)
		}
		cameBack(receiver)
		var target ffi.Target
		aimMessage(&target, plan.Plan, receiver, selector)
		plan.CallTarget(&target, &callPool, false, result, args)
	default:
		send(plan.Plan, receiver, selector, result, args)
	}
}

// sendWithCare keeps first use, nil and the defer off the common path.
func (m *Method) sendWithCare(receiver, result unsafe.Pointer, args []unsafe.Pointer) {
	plan := m.plan.get(methodPrefix, m.Signature)
	if plan.owned != nil {
		defer plan.dispose(args)
	}
	if plan.pooled && receiver != nil && answerManualCall(m.Selector, plan, receiver, result) {
		cameBack(receiver)
	} else if receiver != nil {
		m.sendAs(plan, plan.Plan, receiver, result, args)
	}
}

func (m *Method) sendAs(plan *callPlan, layout *ffi.Plan, receiver, result unsafe.Pointer, args []unsafe.Pointer) {
	var c call
	c.callPlan, c.layout, c.receiver, c.name = plan, layout, receiver, m.Selector
	aimMessage(&c.target, layout, receiver, m.sel())
	c.perform(result, args)
}

// SendVariadic is Send with extra arguments, which are promoted as in C. They
// may be integers, floats, bools, strings (passed as NSString), objects,
// pointers and nil. Where an object is wanted, a number becomes an NSNumber.
func (m *Method) SendVariadic(receiver, result unsafe.Pointer, extra []any, args ...unsafe.Pointer) {
	plan := m.plan.get(methodPrefix, m.Signature)
	defer plan.dispose(args)
	if receiver == nil {
		return
	}
	rest := extraArguments{callee: m.Selector}
	defer rest.dispose()
	rest.add(extra, plan.wants(formatOfMethod(m.Selector), args, extra))
	m.sendAs(plan, plan.withExtra(&rest), receiver, result, rest.after(args))
}

// SendSuper sends the message as [super …] does: the search for an
// implementation begins at superclass.
func (m *Method) SendSuper(receiver, superclass, result unsafe.Pointer, args ...unsafe.Pointer) {
	plan := m.plan.get(methodPrefix, m.Signature)
	defer plan.dispose(args)
	if receiver == nil {
		return
	}
	c := call{callPlan: plan, layout: plan.Plan, receiver: receiver, name: m.Selector}
	aimSuper(&c.target, plan.Plan, &superMessage{receiver, superclass}, m.sel())
	c.perform(result, args)
	if m.Selector == dealloc.Selector {
		endDealloc(receiver)
	}
}

// superMessage is struct objc_super.
type superMessage struct{ receiver, class unsafe.Pointer }

var respondsToSelector = Method{Selector: "respondsToSelector:", Signature: "b :"}

// RespondedToBy reports whether the receiver implements the method.
func (m *Method) RespondedToBy(receiver unsafe.Pointer) bool {
	defer cameBack(receiver)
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
	// With no selector, a message that edition 2 answers by itself stays off the common path.
	if !Automatic || !strings.HasPrefix(m.Signature, "!") || !isManualCall(m.Selector) {
		m.selector.Store((*byte)(selector))
	}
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

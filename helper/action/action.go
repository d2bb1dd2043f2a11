// Package action connects a control's target and action to a Go func.
package action

import (
	"github.com/objcgo/objcgo/internal/bridge"
	"github.com/objcgo/objcgo/objc"
)

// A Handler receives an action. sender is the control or menu item.
type Handler func(sender objc.Object)

// CanSet is anything with a target and an action, such as a control, a menu
// item, a toolbar item or a gesture recogniser.
type CanSet interface {
	objc.IObject
	SetTarget(target objc.IObject)
	SetAction(selector objc.Selector)
}

// A Target is an object that calls a [Handler].
type Target struct{ objc.Object }

const selectorName = "performGoAction:"

var targetProtocol = bridge.Protocol{
	Name:     "GoActionTarget",
	Methods:  []bridge.ProtocolMethod{{Selector: selectorName, Signature: "v o"}},
	Responds: func(any, int) bool { return true },
	Invoke:   func(impl any, _ int, frame *bridge.Frame) { impl.(Handler)(*(*objc.Object)(frame.Arg(0))) },
}

// Wrap returns a target, which in edition 1 is autoreleased, and the action that
// makes it call handler. Controls do not retain their targets; [Set] takes care of that.
func Wrap(handler Handler) (target Target, selector objc.Selector) {
	if handler == nil {
		panic("action: the handler is nil")
	}
	return Target{objc.WrapProtocol(&targetProtocol, handler)}, objc.Sel(selectorName)
}

// Set makes handler the action of instance, for as long as that lives or until
// the next Set. A nil handler removes the action.
func Set(instance CanSet, handler Handler) {
	objc.WithAutoreleasePool(func() {
		var target Target
		var selector objc.Selector
		if handler != nil {
			target, selector = Wrap(handler)
		}
		instance.SetTarget(target)
		instance.SetAction(selector)
		objc.SetAssociatedObject(instance, objc.AssociationKey(selectorName), target, objc.ASSOCIATION_RETAIN)
	})
}

// Package action connects a control's target and action to a Go func.
package action

import (
	"sync"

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

var targetClass struct {
	once sync.Once
	objc.Class
}

// Wrap returns an autoreleased target, and the action that makes it call handler.
// Controls do not retain their targets; [Set] takes care of that.
func Wrap(handler Handler) (target Target, selector objc.Selector) {
	if handler == nil {
		panic("action: the handler is nil")
	}
	selector = objc.Sel(selectorName)
	targetClass.once.Do(func() {
		targetClass.Class = objc.AllocateClass(objc.LazyClass("NSObject"), "GoActionTarget", 0)
		objc.AddMethod(targetClass.Class, selector, func(self, sender objc.Object) { (*objc.State[Handler](self))(sender) })
		objc.RegisterClass(targetClass.Class)
	})
	target = objc.Call[Target](targetClass.Class, objc.Sel("new"))
	*objc.State[Handler](target) = handler
	target.Autorelease()
	return target, selector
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

//go:build objcgo_generated

package appkit

import (
	"github.com/objcgo/objcgo/helper/action"
	"github.com/objcgo/objcgo/objc"
)

// NewMenuItemWithSelector returns an autoreleased menu item that sends selector
// along the responder chain. key is its key equivalent, or "".
func NewMenuItemWithSelector(title, key string, selector objc.Selector) MenuItem {
	return create[MenuItem](MenuItemClass, "initWithTitle:action:keyEquivalent:", title, selector, key)
}

// NewMenuItemWithAction returns an autoreleased menu item that calls handler.
func NewMenuItemWithAction(title, key string, handler action.Handler) MenuItem {
	item := NewMenuItemWithSelector(title, key, objc.Selector{})
	action.Set(actionSender{item.Object}, handler)
	return item
}

// GNUstep declares a menu item's target and action in a protocol, not in its class.
type actionSender struct{ objc.Object }

func (s actionSender) SetTarget(target objc.IObject)    { send(s, "setTarget:", target) }
func (s actionSender) SetAction(selector objc.Selector) { send(s, "setAction:", selector) }

// NewSubMenuItem returns an autoreleased menu item that opens menu and has its title.
func NewSubMenuItem(menu IMenu) MenuItem {
	item := NewMenuItemWithSelector(objc.Call[string](menu, objc.Sel("title")), "", objc.Selector{})
	send(item, "setSubmenu:", menu)
	return item
}

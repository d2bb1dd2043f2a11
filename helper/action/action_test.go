package action_test

import (
	"runtime"
	"sync/atomic"
	"testing"

	"github.com/objcgo/objcgo/helper/action"
	"github.com/objcgo/objcgo/internal/testenv"
	"github.com/objcgo/objcgo/objc"
)

// control does not retain its target, like those of AppKit.
type control struct {
	objc.Object
	target   objc.Object
	selector objc.Selector
}

func (c *control) SetTarget(target objc.IObject)    { c.target = objc.ObjectFrom(target.Ptr()) }
func (c *control) SetAction(selector objc.Selector) { c.selector = selector }

func TestHandlerLivesUntilItIsReplacedOrItsControlDies(t *testing.T) {
	testenv.Foundation(t)
	var collected atomic.Int32
	var senders []objc.Object
	newHandler := func() action.Handler {
		captured := new([64]byte)
		runtime.AddCleanup(captured, func(int) { collected.Add(1) }, 0)
		return func(sender objc.Object) { captured[0]++; senders = append(senders, sender) }
	}
	objc.WithAutoreleasePool(func() {
		c := &control{Object: objc.NewObject()}
		action.Set(c, newHandler())
		action.Set(c, nil)
		testenv.Equal(t, c.target.IsNil() && c.selector.IsNil(), true)
		action.Set(c, newHandler())
		testenv.Collect(t, func() bool { return collected.Load() == 1 })

		objc.Call[objc.Void](c.target, c.selector, c)
		testenv.Equal(t, senders, []objc.Object{c.Object})
		senders = nil // which in edition 2 would keep the control
	})
	testenv.Collect(t, func() bool { return collected.Load() == 2 })
}

package objc

import (
	"unsafe"

	"github.com/objcgo/objcgo/internal/bridge"
)

// A Selector is the name of a method. Compare selectors by Name: on GNUstep one
// name may have several pointers.
type Selector struct{ ptr unsafe.Pointer }

// Sel returns the selector of that name, such as "setTitle:".
func Sel(name string) Selector { return Selector{bridge.Selector(name)} }

// RegisterSelectorName is [Sel].
func RegisterSelectorName(name string) Selector { return Sel(name) }

// SelectorFrom wraps a SEL.
func SelectorFrom(ptr unsafe.Pointer) Selector { return Selector{ptr} }

// Ptr returns the SEL.
func (s Selector) Ptr() unsafe.Pointer { return s.ptr }

// IsNil reports whether s is the null selector.
func (s Selector) IsNil() bool { return s.ptr == nil }

// Name returns the selector's name, and "" for the null selector.
func (s Selector) Name() string { return bridge.SelectorName(s.ptr) }

package objc

import (
	"runtime"
	"unsafe"

	"github.com/objcgo/objcgo/internal/bridge"
)

// IProtocol is the interface of [Protocol].
type IProtocol interface {
	Handle
	Name() string
}

// A Protocol is the runtime's record of a protocol.
type Protocol struct{ ptr unsafe.Pointer }

// GetProtocol returns the protocol of that name. It is nil unless some loaded
// code adopts or mentions the protocol.
func GetProtocol(name string) Protocol { return Protocol{bridge.FindProtocol(name)} }

var objcAllocateProtocol = bridge.Function{Name: "objc_allocateProtocol", Signature: "p s"}

// AllocateProtocol returns a new protocol with no methods, or nil if the name is
// taken. A class can adopt it at once, but [GetProtocol] finds it only after
// objc_registerProtocol. On GNUstep it panics with an [*UnavailableError].
func AllocateProtocol(name string) Protocol {
	return bridge.Invoke[Protocol](&objcAllocateProtocol, cString(name))
}

// ProtocolFrom wraps a Protocol *.
func ProtocolFrom(ptr unsafe.Pointer) Protocol { return Protocol{ptr} }

// Ptr returns the Protocol *.
func (p Protocol) Ptr() unsafe.Pointer { return p.ptr }

// IsNil reports whether the pointer is nil.
func (p Protocol) IsNil() bool { return p.ptr == nil }

// Name returns the protocol's name, and "" for nil.
func (p Protocol) Name() string { return bridge.ProtocolName(p.ptr) }

// AddProtocol declares that class adopts protocol, and reports whether that is new.
func AddProtocol(class IClass, protocol Protocol) bool {
	return protocol.ptr != nil && bridge.AddProtocol(mustClass(class), protocol.ptr)
}

// GoValue returns the Go value behind a delegate or other protocol object that
// was implemented in Go, and nil for any other object.
func GoValue(o Handle) any {
	defer runtime.KeepAlive(o)
	return bridge.ProxyImpl(bridge.Pointer(o))
}

// A ProtocolTable tells Objective-C how to call Go for one protocol. Each
// generated package has one for each of its protocols.
type ProtocolTable = bridge.Protocol

// WrapProtocol returns an object, autoreleased in edition 1, that forwards a protocol's messages
// to impl. Generated methods do this for a parameter of protocol type; it is for
// one that is declared as a plain id.
//
//	object := objc.WrapProtocol(&appkit.WindowDelegateProtocol, &delegate)
//
// impl must implement the protocol's interface, here appkit.PWindowDelegate. Cocoa
// does not retain delegates: keep the object, as with [SetAssociatedObject].
func WrapProtocol(protocol *ProtocolTable, impl any) Object {
	return autoreleased(adopt(bridge.NewProxy(protocol, impl)))
}

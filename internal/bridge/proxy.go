package bridge

import (
	"fmt"
	"reflect"
	"slices"
	"sync"
	"unsafe"
)

// A Protocol describes how Objective-C reaches a Go value that implements a protocol.
type Protocol struct {
	Name     string
	Inherits []string         // every protocol that it inherits, at any depth
	Methods  []ProtocolMethod // inherited ones too
	// Responds reports whether impl has Methods[method] at this moment.
	Responds func(impl any, method int) bool
	// Invoke calls Methods[method] on impl.
	Invoke func(impl any, method int, frame *Frame)
	// Lookup, if set, gives the Go name of Methods[method], impl's method of that
	// name, and a nil func of the type that it must have.
	Lookup func(impl reflect.Value, method int) (name string, found reflect.Value, want any)

	once  sync.Once
	class unsafe.Pointer
}

// A ProtocolMethod is an instance method of a protocol.
type ProtocolMethod struct {
	Selector  string
	Signature string
}

// A proxy is an Objective-C object that stands for a Go value.
var proxies struct {
	sync.RWMutex
	impls  map[unsafe.Pointer]any
	byImpl map[proxyKey]unsafe.Pointer // for Go pointers, which have an identity
}

// NoProtocol stands for a protocol that was not generated. What is passed for
// it is an object already, and gets no proxy.
var NoProtocol Protocol

type proxyKey struct {
	protocol *Protocol
	impl     any
}

// NewProxy returns an object that forwards the protocol's messages to impl. A Go
// pointer has one proxy for as long as that lives, so removeObserver: and the
// like find what was added. An impl that only wraps an object is that object.
func NewProxy(p *Protocol, impl any) unsafe.Pointer {
	value := reflect.ValueOf(impl)
	hasIdentity := value.Kind() == reflect.Pointer
	if impl == nil || hasIdentity && value.IsNil() {
		return nil
	}
	if p == &NoProtocol || p.isNative(impl) {
		return NewReference(impl)
	}
	p.checkSignatures(value)
	p.once.Do(p.defineClass)

	proxies.Lock()
	defer proxies.Unlock()
	if hasIdentity {
		if proxy := proxies.byImpl[proxyKey{p, impl}]; proxy != nil {
			return Retain(proxy)
		}
	}
	if proxies.impls == nil {
		proxies.impls, proxies.byImpl = map[unsafe.Pointer]any{}, map[proxyKey]unsafe.Pointer{}
	}
	proxy := Ask[unsafe.Pointer](&newInstance, p.class)
	proxies.impls[proxy] = impl
	if hasIdentity {
		proxies.byImpl[proxyKey{p, impl}] = proxy
	}
	return proxy
}

// isNative tells an object from a Go value that has one embedded, as in
// struct{ XMLParser; XMLParserDelegate }, and answers the protocol by itself.
func (p *Protocol) isNative(impl any) bool {
	if _, ok := impl.(Handle); !ok {
		return false
	}
	t := reflect.TypeOf(impl)
	if t.Kind() == reflect.Pointer {
		t = t.Elem()
	}
	object, isBare := Pointer(impl), t.Size() == unsafe.Sizeof(uintptr(0))
	if _, isClass := ClassOfType.Load(t); isClass || object == nil || isBare && t == reflect.TypeOf(impl) {
		return isClass || isBare
	}
	for index, method := range p.Methods {
		if p.Responds(impl, index) && !Ask[bool](&respondsToSelector, object, Selector(method.Selector)) {
			return false
		}
	}
	protocol := FindProtocol(p.Name)
	return isBare || protocol != nil && Ask[bool](&conformsToProtocol, object, protocol)
}

// ClassOfType holds the class that objc.NewClass made of each Go type.
var ClassOfType sync.Map // reflect.Type → unsafe.Pointer

// checked is no field of Protocol, since every package that sees a type with a
// sync.Map in it compiles that map's generic code again.
var checked sync.Map // conformance → true

type conformance struct {
	protocol *Protocol
	impl     reflect.Type
}

// checkSignatures refuses a method that has the name of an optional one and
// another type, since it would never be called and nothing would say why.
func (p *Protocol) checkSignatures(impl reflect.Value) {
	if _, embedsObject := impl.Interface().(Handle); p.Lookup == nil || embedsObject {
		return // an object's own methods may have any name
	}
	key := conformance{p, impl.Type()}
	if _, ok := checked.Load(key); ok {
		return
	}
	for index, method := range p.Methods {
		if name, found, want := p.Lookup(impl, index); found.IsValid() && found.Type() != reflect.TypeOf(want) {
			panic(fmt.Errorf("objc: the method %s of %v is a %v; to implement %s of %s it must be a %T",
				name, impl.Type(), found.Type(), method.Selector, p.Name, want))
		}
	}
	checked.Store(key, true)
}

// ProxyImpl returns the Go value that a proxy stands for, and nil for any other object.
func ProxyImpl(object unsafe.Pointer) any {
	proxies.RLock()
	impl := proxies.impls[object]
	proxies.RUnlock()
	return awaken(object, impl)
}

var (
	dealloc            = Method{Selector: "dealloc", Signature: "v"}
	conformsToProtocol = Method{Selector: "conformsToProtocol:", Signature: "b p"}
)

// proxyOwnSelectors are what makes a proxy a sound object. A protocol that
// inherits NSObject lists them, but a Go value does not get to answer them.
var proxyOwnSelectors = []string{
	"retain", "release", "autorelease", "retainCount", "dealloc", "zone", "self", "class", "superclass", "init",
	"respondsToSelector:", "conformsToProtocol:", "isKindOfClass:", "isMemberOfClass:", "isProxy",
}

func (p *Protocol) defineClass() {
	root := objectClass.Get()
	class := AllocateUniqueClass(root, "GoProxy_"+p.Name)
	indexes := map[string]int{}
	for index, method := range p.Methods {
		if !slices.Contains(proxyOwnSelectors, method.Selector) {
			indexes[method.Selector] = index
			p.addForwarder(class, index)
		}
	}
	names := append([]string{p.Name}, p.Inherits...)
	for _, name := range names {
		if protocol := FindProtocol(name); protocol != nil {
			AddProtocol(class, protocol)
		}
	}

	AddMethod(class, &respondsToSelector, func(self unsafe.Pointer, frame *Frame) {
		selector := *(*unsafe.Pointer)(frame.Arg(0))
		if index, ours := indexes[SelectorName(selector)]; ours {
			*(*bool)(frame.Result()) = p.responds(ProxyImpl(self), index) || MethodEncoding(root, selector) != ""
			return
		}
		respondsToSelector.SendSuper(self, root, frame.Result(), unsafe.Pointer(&selector))
	})
	// By name, because a protocol may reach the runtime only with a library loaded later.
	AddMethod(class, &conformsToProtocol, func(self unsafe.Pointer, frame *Frame) {
		if slices.Contains(names, ProtocolName(*(*unsafe.Pointer)(frame.Arg(0)))) {
			*(*bool)(frame.Result()) = true
			return
		}
		conformsToProtocol.SendSuper(self, root, frame.Result(), frame.Arg(0))
	})
	AddMethod(class, &release, func(self unsafe.Pointer, _ *Frame) {
		if p.releaseUnlessLast(self, root) {
			return
		}
		release.SendSuper(self, root, nil)
	})
	AddMethod(class, &dealloc, func(self unsafe.Pointer, _ *Frame) {
		proxies.Lock()
		delete(proxies.impls, self)
		proxies.Unlock()
		dealloc.SendSuper(self, root, nil)
	})
	RegisterClass(class)
	p.class = class
}

func (p *Protocol) responds(impl any, index int) bool {
	return impl != nil && p.Responds(impl, index)
}

// addForwarder sends a method to the Go value. If that lacks it and the sender
// did not ask first, the answer is NSObject's, or else zero.
func (p *Protocol) addForwarder(class unsafe.Pointer, index int) {
	method := &Method{Selector: p.Methods[index].Selector, Signature: p.Methods[index].Signature}
	AddMethod(class, method, func(self unsafe.Pointer, frame *Frame) {
		if impl := ProxyImpl(self); p.responds(impl, index) {
			p.Invoke(impl, index, frame)
		} else if root := objectClass.Get(); MethodEncoding(root, method.sel()) != "" {
			args := make([]unsafe.Pointer, ParameterCount(method.Selector))
			for i := range args {
				args[i] = frame.rawArg(i)
			}
			c := call{callPlan: frame.plan, layout: frame.plan.Plan}
			aimSuper(&c.target, c.layout, &superMessage{self, root}, method.sel())
			c.cross(nil, false, frame.call.Result(), args)
		}
	})
}

// releaseUnlessLast gives up a reference under the lock. The last one it leaves
// to the caller, having unlisted the proxy so that NewProxy cannot revive it.
func (p *Protocol) releaseUnlessLast(proxy, root unsafe.Pointer) (released bool) {
	proxies.Lock()
	defer proxies.Unlock()
	if Ask[uint](&retainCount, proxy) > 1 {
		release.SendSuper(proxy, root, nil)
		return true
	}
	if impl := proxies.impls[proxy]; reflect.ValueOf(impl).Kind() == reflect.Pointer {
		if key := (proxyKey{p, impl}); proxies.byImpl[key] == proxy {
			delete(proxies.byImpl, key)
		}
	}
	return false
}

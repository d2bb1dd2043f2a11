package objc

import (
	"fmt"
	"reflect"

	"github.com/objcgo/objcgo/internal/bridge"
)

type wrapKey struct {
	protocol string
	impl     reflect.Type
}

var reflectedProtocols SyncCache[wrapKey, *bridge.Protocol]

// WrapAsProtocol is [WrapProtocol] for a protocol that has no binding. It asks
// the runtime for the protocol's methods, and finds impl's by name as [NewClass]
// does. If there is a Has method too, as HasTitle for Title, that says whether to call it.
func WrapAsProtocol[T any](protocolName string, impl T) Object {
	if any(impl) == nil {
		return Object{}
	}
	return WrapProtocol(reflectedProtocols.Load(wrapKey{protocolName, reflect.TypeOf(impl)}, reflectProtocol), impl)
}

func reflectProtocol(key wrapKey) *bridge.Protocol {
	table := &bridge.Protocol{Name: key.protocol}
	type goMethod struct {
		call, has reflect.Value
		shape     funcShape
		family    family
	}
	var methods []goMethod
	seen := map[string]bool{}
	var add func(Protocol)
	add = func(p Protocol) {
		for _, declared := range append(p.CopyMethodDescriptionList(true, true), p.CopyMethodDescriptionList(false, true)...) {
			selector := declared.Name.Name()
			method, found := key.impl.MethodByName(goName(selector))
			if !found || seen[selector] {
				continue
			}
			if seen[selector] = true; method.Type.NumIn() != 1+bridge.ParameterCount(selector) {
				panic(fmt.Errorf("objc: the method %s of %v cannot implement %s of %s, which has %d parameters",
					method.Name, key.impl, selector, key.protocol, bridge.ParameterCount(selector)))
			}
			has, _ := key.impl.MethodByName("Has" + method.Name)
			shape := methodShape(method.Type, 1, selector)
			methods = append(methods, goMethod{method.Func, has.Func, shape, familyOf(selector)})
			table.Methods = append(table.Methods, bridge.ProtocolMethod{Selector: selector, Signature: shape.signature()})
		}
		for _, adopted := range p.CopyProtocolList() {
			table.Inherits = append(table.Inherits, adopted.Name())
			add(adopted)
		}
	}
	protocol := GetProtocol(key.protocol)
	if protocol.IsNil() {
		panic(fmt.Errorf("objc: no loaded code mentions the protocol %s; give its table to WrapProtocol", key.protocol))
	}
	add(protocol)
	table.Responds = func(impl any, i int) bool {
		return !methods[i].has.IsValid() || methods[i].has.Call([]reflect.Value{reflect.ValueOf(impl)})[0].Bool()
	}
	table.Invoke = func(impl any, i int, frame *bridge.Frame) {
		methods[i].shape.serve(methods[i].call, []reflect.Value{reflect.ValueOf(impl)}, frame, methods[i].family != noFamily)
	}
	return table
}

package objc

import (
	"unsafe"

	"github.com/objcgo/objcgo/internal/bridge"
)

// A Property is the runtime's record of a declared property. It is nil if there
// is no such property. GCC's runtime, which GNUstep uses, records none.
type Property struct{ ptr unsafe.Pointer }

// A PropertyAttribute is one part of a property's declaration. Value is empty
// where the name says it all.
type PropertyAttribute struct {
	Name  string
	Value string
}

// The names of attributes.
const (
	PropertyAttributeNameType      = "T"
	PropertyAttributeNameIvar      = "V"
	PropertyAttributeNameGetter    = "G"
	PropertyAttributeNameSetter    = "S"
	PropertyAttributeNameNonatomic = "N"
	PropertyAttributeNameReadonly  = "R"
	PropertyAttributeNameRetain    = "&"
	PropertyAttributeNameStrong    = PropertyAttributeNameRetain
	PropertyAttributeNameWeak      = "W"
)

// cAttribute is objc_property_attribute_t.
type cAttribute struct{ name, value unsafe.Pointer }

var (
	propertyGetName        = bridge.Function{Name: "property_getName", Signature: "p p"}
	propertyGetAttributes  = bridge.Function{Name: "property_getAttributes", Signature: "p p"}
	propertyCopyAttributes = bridge.Function{Name: "property_copyAttributeList", Signature: "p p p"}
)

// Ptr returns the pointer to the record.
func (p Property) Ptr() unsafe.Pointer { return p.ptr }

// Name returns the property's name, and "" for nil.
func (p Property) Name() string { return p.text(&propertyGetName) }

// Attributes returns the attributes in the runtime's notation, as in `T@"NSString",C,N`.
func (p Property) Attributes() string { return p.text(&propertyGetAttributes) }

func (p Property) text(getter *bridge.Function) string {
	if p.ptr == nil {
		return ""
	}
	return bridge.GoCString(bridge.Invoke[unsafe.Pointer](getter, p.ptr))
}

// CopyAttributeList returns the attributes.
func (p Property) CopyAttributeList() (attributes []PropertyAttribute) {
	if p.ptr == nil {
		return nil
	}
	// Not takeList: the strings are in the list's own memory.
	count := new(uint32)
	list := bridge.Invoke[unsafe.Pointer](&propertyCopyAttributes, p.ptr, unsafe.Pointer(count))
	defer bridge.Free(list)
	for _, attribute := range unsafe.Slice((*cAttribute)(list), *count) {
		attributes = append(attributes, PropertyAttribute{bridge.GoCString(attribute.name), bridge.GoCString(attribute.value)})
	}
	return attributes
}

// CopyAttributeValue returns the value of an attribute, or [NilString] if the
// property lacks that attribute.
func (p Property) CopyAttributeValue(name string) string {
	for _, attribute := range p.CopyAttributeList() {
		if attribute.Name == name {
			return attribute.Value
		}
	}
	return NilString
}

var (
	classGetProperty     = bridge.Function{Name: "class_getProperty", Signature: "p # s"}
	classCopyProperties  = bridge.Function{Name: "class_copyPropertyList", Signature: "p # p"}
	classAddProperty     = bridge.Function{Name: "class_addProperty", Signature: "b # s p u32"}
	classReplaceProperty = bridge.Function{Name: "class_replaceProperty", Signature: "v # s p u32"}
)

// Property returns a property that the class declares or inherits.
//
//go:noinline
func (c Class) Property(name string) Property {
	return bridge.Invoke[Property](&classGetProperty, c.Ptr(), cString(name))
}

// CopyPropertyList returns the properties that the class does not inherit.
//
//go:noinline
func (c Class) CopyPropertyList() []Property {
	return takeList[Property](func(count unsafe.Pointer) unsafe.Pointer {
		return bridge.Invoke[unsafe.Pointer](&classCopyProperties, c.Ptr(), count)
	})
}

// AddProperty declares a property, and reports false if the class has one of that
// name. It adds no methods. On GNUstep it panics with an [*UnavailableError].
//
//go:noinline
func (c Class) AddProperty(name string, attributes []PropertyAttribute) bool {
	return declareProperty[bool](&classAddProperty, c, name, attributes)
}

// ReplaceProperty is AddProperty that also replaces a property's attributes.
//
//go:noinline
func (c Class) ReplaceProperty(name string, attributes []PropertyAttribute) {
	declareProperty[Void](&classReplaceProperty, c, name, attributes)
}

func declareProperty[T any](declare *bridge.Function, c Class, name string, attributes []PropertyAttribute) (result T) {
	class, list, count := mustClass(c), make([]cAttribute, len(attributes)), uint32(len(attributes))
	for i, attribute := range attributes {
		list[i] = cAttribute{cString(attribute.Name), cString(attribute.Value)}
		defer bridge.Free(list[i].name)
		defer bridge.Free(list[i].value)
	}
	cName, first := cString(name), unsafe.SliceData(list)
	declare.Call(unsafe.Pointer(&result), unsafe.Pointer(&class), unsafe.Pointer(&cName), unsafe.Pointer(&first), unsafe.Pointer(&count))
	return result
}

var (
	protocolGetProperty    = bridge.Function{Name: "protocol_getProperty", Signature: "p p s b b"}
	protocolCopyProperties = bridge.Function{Name: "protocol_copyPropertyList", Signature: "p p p"}
)

// Property returns a property of one kind that the protocol declares.
func (p Protocol) Property(name string, required, ofInstances bool) (property Property) {
	cName := cString(name)
	protocolGetProperty.Call(unsafe.Pointer(&property), unsafe.Pointer(&p), unsafe.Pointer(&cName), unsafe.Pointer(&required), unsafe.Pointer(&ofInstances))
	return property
}

// CopyPropertyList returns the instance properties that the protocol itself declares.
func (p Protocol) CopyPropertyList() []Property {
	return takeList[Property](func(count unsafe.Pointer) unsafe.Pointer {
		return bridge.Invoke[unsafe.Pointer](&protocolCopyProperties, p.ptr, count)
	})
}

package bridge

import (
	"fmt"
	"sync"
	"sync/atomic"
	"unsafe"

	"github.com/objcgo/objcgo/internal/ffi"
)

var (
	objcLookUpClass         = Function{Name: "objc_lookUpClass", Signature: "# s"}
	objcGetProtocol         = Function{Name: "objc_getProtocol", Signature: "p s"}
	objcAllocateClassPair   = Function{Name: "objc_allocateClassPair", Signature: "# # s u64"}
	objcRegisterClassPair   = Function{Name: "objc_registerClassPair", Signature: "v #"}
	classGetName            = Function{Name: "class_getName", Signature: "p #"}
	classGetSuperclass      = Function{Name: "class_getSuperclass", Signature: "# #"}
	classGetInstanceMethod  = Function{Name: "class_getInstanceMethod", Signature: "p # :"}
	classAddMethod          = Function{Name: "class_addMethod", Signature: "b # : p s"}
	classAddProtocol        = Function{Name: "class_addProtocol", Signature: "b # p"}
	classIsMetaClass        = Function{Name: "class_isMetaClass", Signature: "b #"}
	methodSetImplementation = Function{Name: "method_setImplementation", Signature: "p p p"}
	methodGetTypeEncoding   = Function{Name: "method_getTypeEncoding", Signature: "p p"}
	selRegisterName         = Function{Name: "sel_registerName", Signature: ": s"}
	selGetName              = Function{Name: "sel_getName", Signature: "p :"}
)

var selectors sync.Map // name → unsafe.Pointer

// Selector returns the selector of that name.
func Selector(name string) unsafe.Pointer {
	if selector, ok := selectors.Load(name); ok {
		return selector.(unsafe.Pointer)
	}
	selector := Invoke[unsafe.Pointer](&selRegisterName, NewCString(NonNilString(name)))
	selectors.Store(name, selector)
	return selector
}

// SelectorName returns the name of a selector. On GCC's runtime it is the only
// identity a selector has: there is one pointer for each signature in use.
func SelectorName(selector unsafe.Pointer) string {
	if selector == nil {
		return ""
	}
	return GoCString(Invoke[unsafe.Pointer](&selGetName, selector))
}

// FindClass returns the class of that name, or nil.
func FindClass(name string) unsafe.Pointer {
	if start() != nil {
		return nil
	}
	loadLibraries()
	return Invoke[unsafe.Pointer](&objcLookUpClass, NewCString(NonNilString(name)))
}

// FindProtocol returns the protocol of that name, or nil. The runtime knows only
// the protocols that some loaded code adopts or mentions.
func FindProtocol(name string) unsafe.Pointer {
	loadLibraries()
	return Invoke[unsafe.Pointer](&objcGetProtocol, NewCString(NonNilString(name)))
}

// ProtocolName returns the name of a protocol.
func ProtocolName(protocol unsafe.Pointer) string {
	if protocol == nil {
		return ""
	}
	return GoCString(protocolName(protocol))
}

// A ClassRef names a class that is looked up on first use.
type ClassRef struct {
	Tag   uintptr // ClassRefTag, where it must be told from a real class
	Name  string
	class atomic.Pointer[byte]
}

// ClassRefTag is no class's first word, which is the pointer to its metaclass.
const ClassRefTag = 1

// AsClassRef returns the tagged ClassRef that p points to, or nil if p is nil or a real class.
func AsClassRef(p unsafe.Pointer) *ClassRef {
	if p == nil || *(*uintptr)(p) != ClassRefTag {
		return nil
	}
	return (*ClassRef)(p)
}

// Find returns the class, or nil if this system lacks it.
func (r *ClassRef) Find() unsafe.Pointer {
	class := unsafe.Pointer(r.class.Load())
	if class == nil {
		class = FindClass(r.Name)
		r.class.Store((*byte)(class))
	}
	return class
}

// Get returns the class, or panics with its name if this system lacks it.
func (r *ClassRef) Get() unsafe.Pointer {
	class := r.Find()
	if class == nil {
		mustStart()
		panic(unavailable("class", r.Name, registeredLibraries()...))
	}
	return class
}

var objectClass = ClassRef{Name: "NSObject"}

// Superclass returns the superclass of a registered class, and nil for a root.
func Superclass(class unsafe.Pointer) unsafe.Pointer {
	return Invoke[unsafe.Pointer](&classGetSuperclass, class)
}

// ClassName returns the name of a class.
func ClassName(class unsafe.Pointer) string {
	return GoCString(Invoke[unsafe.Pointer](&classGetName, class))
}

// IsMetaClass reports whether the instances of class are classes.
func IsMetaClass(class unsafe.Pointer) bool { return Invoke[bool](&classIsMetaClass, class) }

// AllocateClass begins a class, or returns nil if the name is taken.
func AllocateClass(superclass unsafe.Pointer, name string, extraBytes uint) (class unsafe.Pointer) {
	cName := NewCString(NonNilString(name))
	objcAllocateClassPair.Call(unsafe.Pointer(&class), unsafe.Pointer(&superclass), unsafe.Pointer(&cName), unsafe.Pointer(&extraBytes))
	return class
}

var uniqueClasses atomic.Uint64

// AllocateUniqueClass begins a class for our own use. A process may hold several
// copies of the bridge, and a name is not taken until its class is registered,
// so the name ends in an address in this copy and a number.
func AllocateUniqueClass(superclass unsafe.Pointer, name string) unsafe.Pointer {
	return AllocateClass(superclass, fmt.Sprintf("%s_%p_%d", name, &uniqueClasses, uniqueClasses.Add(1)), 0)
}

// RegisterClass completes a class from [AllocateClass].
func RegisterClass(class unsafe.Pointer) { Invoke[Void](&objcRegisterClassPair, class) }

// AddProtocol declares that class adopts protocol, and reports whether that is new.
func AddProtocol(class, protocol unsafe.Pointer) bool {
	return Invoke[bool](&classAddProtocol, class, protocol)
}

// MethodEncoding returns the type encoding of a method that a registered class
// has or inherits, or "".
func MethodEncoding(class, selector unsafe.Pointer) string {
	method := Invoke[unsafe.Pointer](&classGetInstanceMethod, class, selector)
	if method == nil {
		return ""
	}
	return GoCString(Invoke[unsafe.Pointer](&methodGetTypeEncoding, method))
}

// An Implementation is the body of a method written in Go.
type Implementation func(self unsafe.Pointer, frame *Frame)

func (body Implementation) callback(m *Method) ffi.Callback {
	handler := func(frame *Frame) { body(frame.receiver(), frame) }
	if Automatic && m.Selector == dealloc.Selector {
		handler = func(frame *Frame) {
			beginDealloc(frame.receiver())
			defer endDealloc(frame.receiver())
			body(frame.receiver(), frame)
		}
	}
	return newCallback(m.plan.get(methodPrefix, m.Signature), 2, handler)
}

// AddMethod gives class a method, unless it has one of its own already.
func AddMethod(class unsafe.Pointer, m *Method, body Implementation) bool {
	callback := body.callback(m)
	added := addIMP(class, m, cPointer(callback.Pointer()))
	if !added {
		callback.Free()
	}
	return added
}

// ReplaceMethod gives class a method, and returns the implementation that it
// had of its own, or nil.
func ReplaceMethod(class unsafe.Pointer, m *Method, body Implementation) unsafe.Pointer {
	// Not class_replaceMethod: GCC's replaces an inherited method in the superclass.
	imp := cPointer(body.callback(m).Pointer())
	if addIMP(class, m, imp) {
		return nil
	}
	method := Invoke[unsafe.Pointer](&classGetInstanceMethod, class, m.sel())
	return Invoke[unsafe.Pointer](&methodSetImplementation, method, imp)
}

func addIMP(class unsafe.Pointer, m *Method, imp unsafe.Pointer) bool {
	return Invoke[bool](&classAddMethod, class, m.sel(), imp, NewCString(typeEncoding(m.Signature, "@:")))
}

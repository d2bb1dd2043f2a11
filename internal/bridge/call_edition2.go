//go:build objcgo_edition2

package bridge

import (
	"runtime"
	"strings"
	"unsafe"

	"github.com/objcgo/objcgo/internal/ffi"
)

// Only edition 1 must keep objects alive through a call by itself.
func isGuarded(unsafe.Pointer) bool { return false }

// perform does what the marks of the signature ask for.
func (c *call) perform(result unsafe.Pointer, args []unsafe.Pointer) {
	if !c.pooled {
		c.cross(nil, false, result, args)
		return
	}
	if c.mainOnly {
		checkMainThread(c.receiver, c.name)
	}
	if c.receiver != nil && c.result.kind != rawPointer { // which may point into it
		cameBack(c.receiver)
	}
	loadLibraries() // which sets callPool
	if c.marked || c.result.kind == cString || c.result.kind == rawPointer {
		c.performInSteps(result, args)
		return
	}
	c.takeResult(&callPool, result, args)
}

// An outList is C's copy of objects that the callee may replace.
type outList struct {
	refs      []Ref
	objects   []uintptr
	given     []uintptr
	transfers bool
}

// performInSteps converts the arguments, and keeps the pool open for as long as
// something that the call handed back is still to be retained or copied.
func (c *call) performInSteps(result unsafe.Pointer, args []unsafe.Pointer) {
	c.checkFitsList(len(args))
	var list, values argumentList
	var outs []outList
	for i := range args {
		list[i] = args[i]
	}
	for i, r := range c.parameters {
		switch r.kind {
		case wrapped:
			if values[i] = (*Ref)(args[i]).Ptr(); c.result.kind == rawPointer {
				(*Ref)(args[i]).Expose()
			}
		case outObject, objectArray:
			if out := newOutList(r, args[i]); len(out.refs) > 0 {
				outs, values[i] = append(outs, out), unsafe.Pointer(&out.objects[0])
			}
		default:
			continue
		}
		list[i] = unsafe.Pointer(&values[i])
	}
	for i, r := range c.parameters { // only now, since the loop above may panic
		if r.transfers && r.kind.isObject() {
			Retain(*(*unsafe.Pointer)(list[i]))
		}
	}

	pool := &callPool
	if c.result.kind == rawPointer && isInProgramsPool() {
		pool = nil
		c.lendToPool(list[:len(args)])
	} else if outs != nil || c.result.kind == cString {
		pool = nil
		defer leavePool(enterPool())
	}
	c.takeResult(pool, result, list[:len(args)])
	for _, out := range outs {
		out.copyBack()
	}
	runtime.KeepAlive(args)
}

// lendToPool keeps the objects of a call until the pool ends, since its result may point into them.
func (c *call) lendToPool(args []unsafe.Pointer) {
	Autorelease(Retain(c.receiver))
	for i, r := range c.parameters {
		if r.kind == wrapped {
			Autorelease(Retain(*(*unsafe.Pointer)(args[i])))
		}
	}
}

func newOutList(r role, argument unsafe.Pointer) outList {
	out := outList{transfers: r.transfers}
	if r.kind == objectArray {
		out.refs = *(*[]Ref)(argument)
	} else if variable := *(**Ref)(argument); variable != nil {
		out.refs = unsafe.Slice(variable, 1)
	}
	both := make([]uintptr, 2*len(out.refs))
	out.objects, out.given = both[:len(out.refs)], both[len(out.refs):]
	// An owned result that equalled what was given could not be told from no result.
	for i := 0; i < len(out.refs) && !r.transfers; i++ {
		out.objects[i] = cForm(out.refs[i].Ptr())
	}
	copy(out.given, out.objects)
	return out
}

func (out outList) copyBack() {
	// All are wrapped before any is stored, since the callee may only have reordered them.
	fresh := make([]Ref, len(out.refs))
	for i, object := range out.objects {
		if out.transfers {
			fresh[i] = Adopt(goForm(object))
		} else if object != out.given[i] {
			fresh[i] = wrap(goForm(object))
		}
	}
	for i, object := range out.objects {
		if object != out.given[i] {
			out.refs[i] = fresh[i]
		}
	}
}

// takeResult makes the call. With no pool, the caller has one open.
func (c *call) takeResult(pool *ffi.Pool, result unsafe.Pointer, args []unsafe.Pointer) {
	if c.consumesReceiver {
		Retain(c.receiver)
	}
	kind, owned := c.result.kind, c.result.transfers
	if kind != wrapped && kind != temporary && kind != cString {
		c.cross(pool, false, result, args)
		return
	}
	var pointer unsafe.Pointer
	c.cross(pool, kind != cString && !owned, unsafe.Pointer(&pointer), args)
	if kind == cString {
		if *(*string)(result) = GoCString(pointer); owned {
			Free(pointer)
		}
		return
	}
	if pool == nil && !owned {
		Retain(pointer)
	}
	if owned && pointer != nil && !strings.HasPrefix(c.name, "alloc") {
		noteMade(pointer)
	}
	switch {
	case kind == temporary:
		*(*unsafe.Pointer)(result) = pointer
	case owned && pointer != nil:
		*(*Ref)(result) = intern(pointer, c.mainOnly)
	default:
		*(*Ref)(result) = adoptRetained(pointer)
	}
}

//go:build objcgo_edition2

package bridge

import "unsafe"

// frameObjects holds the Go form of a callback's marked arguments and result.
// Each is made when it is asked for.
type frameObjects struct {
	args      []frameObject
	result    Ref
	hasResult bool
}

type frameObject struct {
	ref Ref // or what out started as
	out *Ref
}

func (f *Frame) serve(handler func(*Frame)) {
	loans := dying.loans.Load()
	if f.plan.marked {
		f.objects.args = append(f.objects.args[:0], make([]frameObject, len(f.plan.parameters))...)
	}
	handler(f)
	if f.plan.marked {
		f.handBack()
	}
	if dying.loans.Load() != loans {
		recallLoansAfter(loans)
	}
}

func (f *Frame) markedArg(i int) unsafe.Pointer {
	address, argument := f.rawArg(i), &f.objects.args[i]
	switch f.plan.parameters[i].kind {
	case wrapped:
		argument.ref = wrap(*(*unsafe.Pointer)(address))
		return unsafe.Pointer(&argument.ref)
	case outObject:
		if variable := *(**uintptr)(address); argument.out == nil && variable != nil {
			if f.plan.parameters[i].isInOut { // any other may hold junk
				argument.ref = wrap(goForm(*variable))
			}
			argument.out = new(Ref)
			*argument.out = argument.ref
		}
		return unsafe.Pointer(&argument.out)
	}
	return address
}

func (f *Frame) markedResult() unsafe.Pointer {
	if f.plan.result.kind != wrapped {
		return f.call.Result()
	}
	f.objects.hasResult = true
	return unsafe.Pointer(&f.objects.result)
}

// handBack gives C the result and the out arguments, and releases what it consumed.
func (f *Frame) handBack() {
	if f.objects.hasResult {
		*(*unsafe.Pointer)(f.call.Result()) = f.objects.result.HandOut(f.plan.result.transfers)
	}
	for i, r := range f.plan.parameters {
		if out := f.objects.args[i].out; out != nil && *out != f.objects.args[i].ref {
			**(**uintptr)(f.rawArg(i)) = cForm(out.HandOut(r.transfers))
		} else if r.transfers && r.kind.isObject() {
			Release(*(*unsafe.Pointer)(f.rawArg(i)))
		}
	}
	clear(f.objects.args)
	f.objects.result, f.objects.hasResult = Ref{}, false
}

// HandOut returns the object to C, which owns it or finds it in its own pool.
func (r Ref) HandOut(owned bool) unsafe.Pointer {
	object := r.Ptr()
	if object == nil || isTagged(object) || isLent(r) {
		return object
	}
	if object = NewReference(r); !owned {
		Autorelease(object)
	}
	return object
}

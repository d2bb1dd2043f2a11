package bridge

import (
	"fmt"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"unsafe"

	"github.com/objcgo/objcgo/internal/ffi"
)

// The C parameters that come before the declared ones.
const (
	functionPrefix = ""
	blockPrefix    = "p"
	methodPrefix   = "@ :"
)

// A role is what the bridge knows of a result or a parameter, beyond its C type.
type role struct {
	kind      kind
	transfers bool // "+": a reference changes hands
	isInOut   bool // "=o": the caller has initialised what it points to
}

type kind uint8

const (
	notPointer  kind = iota
	rawPointer       // p
	rawObject        // @
	temporary        // t
	cString          // s
	wrapped          // o
	outObject        // ^o
	objectArray      // [o
)

func (k kind) isObject() bool { return k == rawObject || k == temporary || k == wrapped }

// parseWord returns the role that a word of a signature has, and its C type.
func parseWord(word string) (r role, cType string) {
	r.transfers = strings.Contains(word, "+")
	switch word = strings.Replace(word, "+", "", 1); word {
	case "p":
		r.kind = rawPointer
	case "@":
		r.kind = rawObject
	case "t":
		r.kind = temporary
	case "s":
		r.kind = cString
	case "o":
		r.kind, word = wrapped, "@"
	case "^o", "=o":
		r.kind, r.isInOut, word = outObject, word == "=o", "p"
	case "[o":
		r.kind, word = objectArray, "p"
	}
	return r, word
}

// splitFlags takes the leading "!…" word, if any, from the types of a signature.
func splitFlags(signature string) (flags string, words []string) {
	words = strings.Fields(signature)
	if len(words) > 0 && words[0][0] == '!' {
		return words[0], words[1:]
	}
	return "", words
}

// A callPlan is a signature made ready for calls.
type callPlan struct {
	*ffi.Plan
	// needsCare is set if a call has more to do than to cross into C, with or without a pool.
	needsCare bool
	// These flags are never set in edition 1.
	pooled, mainOnly, consumesReceiver bool
	marked                             bool // some parameter is, or the result of a callback

	result     role
	parameters []role
	owned      []int // the parameters that are a "t" or an "s"

	text string // the full C signature
}

// plans shares a plan among the many descriptors that have one signature.
var plans sync.Map // planKey → *callPlan

type planKey struct{ prefix, signature string }

func planFor(prefix, signature string) *callPlan {
	key := planKey{prefix, signature}
	plan, ok := plans.Load(key)
	if !ok {
		plan, _ = plans.LoadOrStore(key, newPlan(prefix, signature))
	}
	return plan.(*callPlan)
}

func newPlan(prefix, signature string) *callPlan {
	p := new(callPlan)
	flags, words := splitFlags(signature)
	for i, word := range words {
		var r role
		if r, words[i] = parseWord(word); i == 0 {
			p.result = r
		} else if word != "..." {
			p.parameters = append(p.parameters, r)
		}
	}
	p.text = strings.Join(slices.Insert(words, min(1, len(words)), strings.Fields(prefix)...), " ")
	p.Plan = mustPrepare(p.text)
	for i, r := range p.parameters {
		if r.kind == temporary || r.kind == cString {
			p.owned = append(p.owned, i)
		}
	}
	if Automatic {
		p.pooled, p.mainOnly, p.consumesReceiver = flags != "", strings.Contains(flags, "m"), strings.Contains(flags, "c")
		p.marked = p.result.kind == wrapped && !p.pooled ||
			slices.ContainsFunc(p.parameters, func(r role) bool { return r.transfers || r.kind >= wrapped })
	}
	p.needsCare = p.owned != nil || hasSmallPointers && p.result.kind.isObject() ||
		p.pooled && (p.marked || p.consumesReceiver || p.result.kind != notPointer)
	return p
}

func mustPrepare(text string) *ffi.Plan {
	plan, err := ffi.Prepare(text)
	if err != nil {
		panic(fmt.Errorf("objc: %w", err))
	}
	return plan
}

// dispose gives up the arguments that the caller handed over.
func (p *callPlan) dispose(args []unsafe.Pointer) {
	for _, i := range p.owned {
		if value := *(*unsafe.Pointer)(args[i]); p.parameters[i].kind == cString {
			Free(value)
		} else {
			Release(value)
		}
	}
}

// A lazyPlan caches a descriptor's plan.
type lazyPlan struct{ plan atomic.Pointer[callPlan] }

func (l *lazyPlan) get(prefix, signature string) *callPlan {
	plan := l.plan.Load()
	if plan == nil {
		plan = planFor(prefix, signature)
		l.plan.Store(plan)
	}
	return plan
}

// A Signature describes a block or a C function pointer.
type Signature struct {
	Text string

	asFunction, asBlock lazyPlan
	blockType           atomic.Pointer[blockType]
}

package bridge

import (
	"fmt"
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

// A callPlan is a signature made ready for calls.
type callPlan struct {
	*ffi.Plan
	text  string // the full C signature
	owned []ownedArgument

	variadic sync.Map // the extra arguments' types → *ffi.Plan
}

// An ownedArgument is a "t" or an "s".
type ownedArgument struct {
	index   int
	cString bool
}

// plans shares a plan among the many descriptors that have one signature.
var plans sync.Map // planKey → *callPlan

type planKey struct{ prefix, signature string }

func planFor(prefix, signature string) *callPlan {
	key := planKey{prefix, signature}
	if plan, ok := plans.Load(key); ok {
		return plan.(*callPlan)
	}
	result, parameters, _ := strings.Cut(signature, " ")
	plan := &callPlan{text: strings.Join(strings.Fields(result+" "+prefix+" "+parameters), " ")}
	plan.Plan = mustPrepare(plan.text)
	for index, parameter := range strings.Fields(parameters) {
		if parameter == "t" || parameter == "s" {
			plan.owned = append(plan.owned, ownedArgument{index, parameter == "s"})
		}
	}
	shared, _ := plans.LoadOrStore(key, plan)
	return shared.(*callPlan)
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
	for _, argument := range p.owned {
		value := *(*unsafe.Pointer)(args[argument.index])
		if argument.cString {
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

package bridge

import (
	"sync"
	"testing"
	"unsafe"

	"github.com/objcgo/objcgo/internal/testenv"
)

type listener struct{ count func() int }

var listenerProtocol = Protocol{
	Name:     "FXListener",
	Inherits: []string{"NSObject"},
	Methods: []ProtocolMethod{
		{"grow:by:", rectType + " " + rectType + " f64"}, {"count", "i64"}, {"description", "@"}, {"release", "v"},
	},
	Responds: func(impl any, method int) bool { return method == 0 || method == 1 && impl.(*listener).count != nil },
	Invoke: func(impl any, method int, frame *Frame) {
		if method == 1 {
			*(*int)(frame.Result()) = impl.(*listener).count()
			return
		}
		r, amount := *(*rect)(frame.Arg(0)), *(*float64)(frame.Arg(1))
		*(*rect)(frame.Result()) = rect{r.x, r.y, r.width + amount, r.height + amount}
	},
}

func setListener(thing unsafe.Pointer, impl any, slot string) unsafe.Pointer {
	proxy := NewProxy(&listenerProtocol, impl)
	defer Release(proxy)
	message[Void](thing, "setListener:", "v @", at(proxy))
	Keep(thing, proxy, slot)
	return proxy
}

func TestProxyForwardsWhatTheGoValueHasNow(t *testing.T) {
	thing, impl := borrowThing(t), &listener{}
	proxy := setListener(thing, impl, "setListener:")
	testenv.Equal(t, message[rect](thing, "askListener", rectType), rect{1, 2, 3.5, 4.5})

	testenv.Equal(t, count.RespondedToBy(proxy), false)
	testenv.Equal(t, Ask[int](&count, proxy), 0)
	impl.count = func() int { return 3 }
	testenv.Equal(t, count.RespondedToBy(proxy), true)
	testenv.Equal(t, Ask[int](&count, proxy), 3)

	testenv.Equal(t, add.RespondedToBy(proxy), false)
	testenv.Equal(t, retain.RespondedToBy(proxy) && description.RespondedToBy(proxy), true)
	WithPool(func() { testenv.Contains(t, GoString(Ask[unsafe.Pointer](&description, proxy)), "FXListener") })
	testenv.Equal(t, Ask[bool](&conformsToProtocol, proxy, message[unsafe.Pointer](thingClass.Get(), "listenerProtocol", "p")), true)
	testenv.Equal(t, Ask[bool](&conformsToProtocol, proxy, FindProtocol("NSCopying")), false)
}

func TestProxyLivesThroughItsOwnersDeallocAndNoLonger(t *testing.T) {
	thing, askedInDealloc := newThing(t), false
	proxy := setListener(thing, &listener{func() int { askedInDealloc = true; return 0 }}, "setListener:")
	testenv.Equal(t, ProxyImpl(proxy) != nil, true)
	Release(thing)
	testenv.Equal(t, askedInDealloc, true)
	testenv.Equal(t, ProxyImpl(proxy), nil)
}

func TestASlotReplacesAndNoSlotAccumulates(t *testing.T) {
	thing := newThing(t)
	first := setListener(thing, &listener{}, "setListener:")
	second := setListener(thing, &listener{}, "setListener:")
	testenv.Equal(t, [2]bool{ProxyImpl(first) != nil, ProxyImpl(second) != nil}, [2]bool{false, true})
	setListener(thing, nil, "setListener:")
	testenv.Equal(t, ProxyImpl(second), nil)

	first, second = setListener(thing, &listener{}, ""), setListener(thing, &listener{}, "")
	testenv.Equal(t, ProxyImpl(first) != nil && ProxyImpl(second) != nil, true)
	Release(thing)
	testenv.Equal(t, ProxyImpl(first) == nil && ProxyImpl(second) == nil, true)
}

type wrapper struct{ ptr unsafe.Pointer }

func (w wrapper) Ptr() unsafe.Pointer { return w.ptr }

func TestNativeObjectIsItsOwnProxyAndIsNotKept(t *testing.T) {
	native, thing := borrowThing(t), borrowThing(t)
	testenv.Equal(t, setListener(thing, wrapper{native}, "setListener:"), native)
	testenv.Equal(t, Ask[int](&retainCount, native), 1)
	testenv.Equal(t, NewProxy(&listenerProtocol, (*listener)(nil)), nil)
}

func TestOneGoPointerHasOneProxyUnderContention(t *testing.T) {
	borrowThing(t)
	impl := &listener{func() int { return 1 }}
	var group sync.WaitGroup
	for range 8 {
		group.Go(func() {
			for range 2000 {
				first, second := NewProxy(&listenerProtocol, impl), NewProxy(&listenerProtocol, impl)
				if first != second || Ask[int](&count, first) != 1 {
					t.Error("a live proxy was lost")
				}
				Release(first)
				Release(second)
			}
		})
	}
	group.Wait()
	testenv.Equal(t, proxies.byImpl[proxyKey{&listenerProtocol, impl}], nil)
}

func TestWhatIsPassedForNoProtocolIsTheObjectItself(t *testing.T) {
	thing := bareObject{borrowThing(t)}
	embedding := &struct {
		bareObject
		fixedCount
	}{thing, fixedCount{2}}
	testenv.Equal(t, NewProxy(&NoProtocol, embedding), thing.object)
	Release(thing.object)
}

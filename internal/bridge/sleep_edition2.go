//go:build objcgo_edition2

package bridge

import (
	"reflect"
	"sync"
	"unsafe"
	"weak"
)

// A window owns its button, the button its action, and the action's func often
// holds the window: a cycle through both heaps, which neither side can see.
//
// Once a window that belongs to Go has closed, its delegates and actions are
// therefore taken out of the table of proxies and hung on the cells of the window
// and its views. The cycle is then all Go's, and is collected if nothing else
// reaches it. Any use of one of those cells or proxies puts everything back.
type sleeper struct {
	sync.Mutex
	cells map[*cell]unsafe.Pointer
	impls map[unsafe.Pointer]sleepingImpl // by proxy
}

type sleepingImpl struct {
	impl any
	key  *proxyKey // its entry in proxies.byImpl, if it had one
}

// asleep stands for a Go value in the table of proxies.
type asleep struct{ sleeper weak.Pointer[sleeper] }

var (
	contentView = Method{Selector: "contentView", Signature: "@"}
	subviews    = Method{Selector: "subviews", Signature: "@"}
)

func putToSleep(window unsafe.Pointer) {
	var owners []unsafe.Pointer
	timesKept := map[unsafe.Pointer]uint{}
	WithPool(func() { // of its own, so that the counts below have nothing autoreleased in them
		owners = appendViews([]unsafe.Pointer{window}, Ask[unsafe.Pointer](&contentView, window))
		for _, key := range associationKeys.Range {
			for _, owner := range owners {
				if proxy := Associated(owner, key.(unsafe.Pointer)); ProxyImpl(proxy) != nil {
					timesKept[proxy]++
				}
			}
		}
	})

	s := &sleeper{cells: map[*cell]unsafe.Pointer{}, impls: map[unsafe.Pointer]sleepingImpl{}}
	s.Lock()
	defer s.Unlock()
	for proxy, references := range timesKept {
		if hasEntry(proxy) {
			references++
		}
		if s.take(proxy, references) {
			owners = append(owners, proxy)
		}
	}
	if len(s.impls) == 0 {
		return
	}
	for _, object := range owners {
		if c := cellOf(object); c != nil && c.object.Load() != nil {
			s.cells[c] = object
			c.obstruct(&obstacle{clear: func() unsafe.Pointer { s.wake(); return object }})
		}
	}
	releaser.released.Add(1) // another collection may now find more
}

func appendViews(views []unsafe.Pointer, view unsafe.Pointer) []unsafe.Pointer {
	if view == nil {
		return views
	}
	views = append(views, view)
	for _, subview := range arrayObjects(Ask[unsafe.Pointer](&subviews, view)) {
		views = appendViews(views, subview)
	}
	return views
}

// take moves a proxy's Go value into s, unless the proxy has more references than those.
func (s *sleeper) take(proxy unsafe.Pointer, references uint) bool {
	proxies.Lock()
	defer proxies.Unlock()
	if Ask[uint](&retainCount, proxy) != references {
		return false
	}
	taken := sleepingImpl{impl: proxies.impls[proxy]}
	if reflect.ValueOf(taken.impl).Kind() == reflect.Pointer {
		for key, listed := range proxies.byImpl {
			if listed == proxy {
				taken.key = &key
				delete(proxies.byImpl, key)
			}
		}
	}
	s.impls[proxy], proxies.impls[proxy] = taken, asleep{weak.Make(s)}
	return true
}

func (s *sleeper) wake() {
	s.Lock()
	defer s.Unlock()
	proxies.Lock()
	defer proxies.Unlock()
	for proxy, taken := range s.impls {
		if proxies.impls[proxy] != (asleep{weak.Make(s)}) {
			continue // it has been deallocated
		}
		proxies.impls[proxy] = taken.impl
		if taken.key != nil && proxies.byImpl[*taken.key] == nil {
			proxies.byImpl[*taken.key] = proxy
		}
	}
	for c, object := range s.cells {
		c.object.Store((*byte)(object))
	}
	s.cells, s.impls = nil, nil
}

// awaken returns the Go value of a proxy, given what the table has for it. That
// is nil if it has been collected with its window.
func awaken(proxy unsafe.Pointer, listed any) any {
	mark, isAsleep := listed.(asleep)
	if !isAsleep {
		return listed
	}
	s := mark.sleeper.Value()
	if s == nil {
		return nil
	}
	s.wake()
	return ProxyImpl(proxy)
}

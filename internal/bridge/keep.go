package bridge

import (
	"sync"
	"unsafe"
)

// Keep makes owner keep a proxy alive, since Cocoa does not retain delegates. A
// slot holds one proxy, which the next Keep replaces; the slot "" holds any
// number, each until its [Drop]. Any other object has an owner of its own and
// is not kept, unless in edition 2 its class was defined in Go.
func Keep(owner, proxy unsafe.Pointer, slot string) {
	cameBack(owner)
	defer leavePool(enterPool()) // Apple's runtime autoreleases what is associated
	if ProxyImpl(proxy) == nil && !(Automatic && proxy != owner && isDefinedInGo(proxy)) {
		proxy = nil
	}
	if slot != "" {
		SetAssociated(owner, AssociationKey(slot), proxy, AssociationRetain)
	} else if proxy != nil {
		counting.Lock()
		defer counting.Unlock()
		SetAssociated(owner, unsafe.Add(proxy, min(timesKept(owner, proxy), mostCounted)), proxy, AssociationRetain)
	}
}

// Drop undoes one [Keep] in the slot "". The caller has a reference to the proxy.
func Drop(owner, proxy unsafe.Pointer) {
	cameBack(owner)
	if proxy == nil {
		return
	}
	defer leavePool(enterPool()) // as in Keep
	counting.Lock()
	defer counting.Unlock()
	if times := timesKept(owner, proxy); times > 0 && times <= mostCounted {
		SetAssociated(owner, unsafe.Add(proxy, times-1), nil, AssociationRetain)
	}
}

// A proxy that is kept n times is attached under the addresses of its first n
// bytes. One that is kept more often than that can count stays for good.
const mostCounted = 7

var counting sync.Mutex

func timesKept(owner, proxy unsafe.Pointer) (times int) {
	for times <= mostCounted && Associated(owner, unsafe.Add(proxy, times)) != nil {
		times++
	}
	return times
}

// Process returns the owner of the proxies that are given to C functions. Any
// class would do, since a class is never deallocated.
func Process() unsafe.Pointer { return objectClass.Get() }

var goClasses sync.Map // class → true

// RegisterGoClass is [RegisterClass] for a class that the program defines.
func RegisterGoClass(class unsafe.Pointer) {
	RegisterClass(class)
	goClasses.Store(class, true)
	noticeDeallocs(class)
}

func isDefinedInGo(object unsafe.Pointer) bool {
	_, found := goClasses.Load(ClassOf(object))
	return found
}

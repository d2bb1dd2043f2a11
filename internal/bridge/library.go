package bridge

import (
	"fmt"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/objcgo/objcgo/internal/ffi"
)

// A Library is a framework's shared library.
type Library struct {
	Name   string
	Darwin string // path on macOS
	Linux  string // file name or path on Linux, without a version; empty if there is none

	once   sync.Once
	handle ffi.Library
	err    error
}

var libraries struct {
	sync.Mutex
	all    []*Library
	loaded atomic.Bool // every one of all has been tried
}

// Use registers a library, to be loaded by the next lookup of any name. A
// category adds methods to other libraries' classes, so no lookup can tell
// which libraries it needs.
func Use(library *Library) {
	libraries.Lock()
	defer libraries.Unlock()
	libraries.all = append(libraries.all, library)
	libraries.loaded.Store(false)
}

func registeredLibraries() []*Library {
	libraries.Lock()
	defer libraries.Unlock()
	return libraries.all
}

// loader lets one goroutine load while the others wait. Loading makes lookups of
// its own, and a library's initialisers may call Go.
var loader struct {
	reentrantMutex
	adapted bool
}

// loadLibraries starts the runtime and tries every registered library.
func loadLibraries() {
	if libraries.loaded.Load() {
		return
	}
	mustStart()
	if !loader.enter() {
		return
	}
	defer loader.leave()
	all := registeredLibraries()
	for _, library := range all {
		library.load()
	}
	if !loader.adapted {
		loader.adapted = true
		adaptRuntime()
	}
	libraries.Lock()
	defer libraries.Unlock()
	libraries.loaded.Store(len(all) == len(libraries.all))
}

func (l *Library) load() {
	l.once.Do(func() { l.handle, l.err = l.open() })
}

// symbol returns the address of a C symbol, or 0. It looks beyond the library,
// since symbols move between frameworks from one release to the next.
func (l *Library) symbol(name string) uintptr {
	if l != nil {
		if l.load(); l.err == nil {
			if address := l.handle.Symbol(name); address != 0 {
				return address
			}
		}
	}
	return ffi.Symbol(name)
}

// HasSymbol reports whether a registered library, or the process, has a C
// function or variable of that name.
func HasSymbol(name string) bool {
	if start() != nil {
		return false
	}
	loadLibraries()
	return ffi.Symbol(name) != 0
}

// An UnavailableError is the panic value of a use of something that this system lacks.
type UnavailableError struct {
	Kind string // "class", "function" or "variable"
	Name string
	// Causes holds the errors of the libraries that might have had it and did not load.
	Causes []error
}

func (e *UnavailableError) Error() string {
	var text strings.Builder
	fmt.Fprintf(&text, "objc: %s %s is not available on this system", e.Kind, e.Name)
	for _, cause := range e.Causes {
		fmt.Fprintf(&text, "\n\t%v", cause)
	}
	return text.String()
}

func unavailable(kind, name string, candidates ...*Library) *UnavailableError {
	e := &UnavailableError{Kind: kind, Name: name}
	for _, library := range candidates {
		if library == nil {
			continue
		}
		if library.load(); library.err != nil {
			e.Causes = append(e.Causes, fmt.Errorf("%s did not load: %w", library.Name, library.err))
		}
	}
	return e
}

// start loads the Objective-C runtime and Foundation, once.
func start() error {
	started.once.Do(func() {
		ffi.OnException(describeException)
		started.err = startRuntime()
	})
	return started.err
}

var started struct {
	once sync.Once
	err  error
}

func mustStart() {
	if err := start(); err != nil {
		panic(fmt.Errorf("objc: no Objective-C runtime: %w", err))
	}
}

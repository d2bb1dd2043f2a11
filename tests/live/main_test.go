package live

import (
	"os"
	"sync"
	"testing"

	"github.com/objcgo/objcgo/internal/bridge"
	"github.com/objcgo/objcgo/internal/testenv"
	"github.com/objcgo/objcgo/macos/foundation"
	"github.com/objcgo/objcgo/macos/gadgets"
	"github.com/objcgo/objcgo/objc"
)

// A test that needs the main thread, or a process that may die, runs this binary
// again with the name of one of these in programVariable.
var programs = map[string]func(){"window": windowProgram, "uncaught": uncaughtProgram}

const programVariable = "OBJCGO_LIVE_PROGRAM"

func TestMain(m *testing.M) {
	if program := programs[os.Getenv(programVariable)]; program != nil {
		program()
		return
	}
	// GNUstep has the main thread set up its XML parser, and that thread is about to wait for the tests.
	if bridge.HasSymbol("NSLog") {
		objc.WithAutoreleasePool(func() { foundation.NewXMLParserWithData([]byte("<a/>")).Parse() })
	}
	m.Run()
}

var gadgetsOnce sync.Once

func withGadget(t *testing.T, test func(gadget gadgets.Gadget)) {
	t.Helper()
	testenv.Clang(t)
	inPool(t, func() {
		gadgetsOnce.Do(func() {
			path := testenv.ObjCLibrary(t, "testdata/Gadgets.m")
			bridge.Use(&bridge.Library{Name: "Gadgets", Darwin: path, Linux: path})
		})
		test(gadgets.NewGadget())
	})
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

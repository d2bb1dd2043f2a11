package live

// Each test here is a fault in calling that users of other binding generators reported.

import (
	"errors"
	"os"
	"os/exec"
	"testing"

	"github.com/objcgo/objcgo/internal/testenv"
	"github.com/objcgo/objcgo/macos/foundation"
	"github.com/objcgo/objcgo/macos/gadgets"
	"github.com/objcgo/objcgo/objc"
)

func TestOnlyTheLowByteOfABoolCounts(t *testing.T) {
	withGadget(t, func(gadget gadgets.Gadget) {
		testenv.Equal(t, gadget.IsOn(), true)
		testenv.Equal(t, gadget.IsOff(), false)
	})
}

func TestRectResult(t *testing.T) {
	withGadget(t, func(gadget gadgets.Gadget) {
		testenv.Equal(t, gadget.Frame(), foundation.MakeRect(1.5, 2.5, 3.5, 4.5))
	})
}

type DrawingGadget struct {
	gadgets.Gadget `objc:"GDGadget"`
}

func (g DrawingGadget) DrawRect(rect foundation.Rect) {
	*objc.State[foundation.Rect](g) = rect
	objc.Call[objc.Void](objc.Super(g), objc.Sel("drawRect:"), rect)
}

func TestDrawRectInGoReceivesFourValues(t *testing.T) {
	withGadget(t, func(gadgets.Gadget) {
		class := objc.NewClass[DrawingGadget](objc.Sel("drawRect:"))
		objc.RegisterClass(class)
		gadget := class.New()
		gadget.Redraw()
		testenv.Equal(t, *objc.State[foundation.Rect](gadget), foundation.MakeRect(1.5, 2.5, 3.5, 4.5))
		testenv.Equal(t, gadget.Tag(), "drew 4.5")
	})
}

func TestFailureIsAnErrorWithDomainCodeAndMessage(t *testing.T) {
	var err error
	withGadget(t, func(gadget gadgets.Gadget) {
		testenv.Equal(t, gadget.TrySaveTo(foundation.URL_URLWithString("file:///succeeds")), nil)
		err = gadget.TrySaveTo(foundation.URL_URLWithString("http://fails.invalid/"))
	})
	var failure *objc.Error
	if !errors.As(err, &failure) {
		t.Fatalf("got %v, want an *objc.Error", err)
	}
	testenv.Equal(t, []any{failure.Domain, failure.Code, failure.Message}, []any{"GDErrorDomain", -7, "The disk is away."})
}

func TestFailureWithoutAnNSErrorIsStillAnError(t *testing.T) {
	withGadget(t, func(gadget gadgets.Gadget) {
		err := gadget.TrySaveTo(foundation.URL_URLWithString("silent:failure"))
		if err == nil {
			t.Fatal("got no error")
		}
		testenv.Contains(t, err.Error(), "saveTo:error:", "failed")
	})
}

func TestNilAndEmptyAreToldApart(t *testing.T) {
	withGadget(t, func(gadget gadgets.Gadget) {
		gadget.SetTag("")
		testenv.Equal(t, objc.IsNilString(gadget.Tag()), false)
		testenv.Equal(t, objc.Call[objc.Object](gadget, objc.Sel("tag")).IsNil(), false)
		gadget.SetTag(objc.NilString)
		testenv.Equal(t, objc.IsNilString(gadget.Tag()), true)
		testenv.Equal(t, objc.Call[objc.Object](gadget, objc.Sel("tag")).IsNil(), true)

		gadget.SetNames([]string{})
		testenv.Equal(t, gadget.Names(), []string{})
		gadget.SetNames(nil)
		testenv.Equal(t, gadget.Names(), nil)

		gadget.SetCounter(func(n int) int { return n + 1 })
		testenv.Equal(t, gadget.Counter()(1), 2)
		gadget.SetCounter(nil)
		testenv.Equal(t, gadget.Counter() == nil, true)
	})
}

func TestNonnullResultThatIsNil(t *testing.T) {
	withGadget(t, func(gadget gadgets.Gadget) {
		partner := gadget.Partner()
		testenv.Equal(t, partner.IsNil(), true)
		testenv.Equal(t, partner.Frame(), foundation.Rect{})
		testenv.Equal(t, partner.Title(), "")
	})
}

func TestVariadicsOnAFixtureStack(t *testing.T) {
	withGadget(t, func(gadgets.Gadget) {
		first := foundation.String_StringWithString("a")
		testenv.Equal(t, gadgets.Gadget_ListOf(first).Names(), []string{"a"})
		testenv.Equal(t, gadgets.Gadget_ListOf(first, "b", first, "d", "e", "f", "g", "h").Names(), []string{"a", "b", "a", "d", "e", "f", "g", "h"})
	})
}

func TestVariadicFormat(t *testing.T) {
	inPool(t, func() {
		testenv.Equal(t, foundation.String_StringWithFormat("%@ %ld %.2f %d", "é", -1<<40, 0.25, true).String(), "é -1099511627776 0.25 1")
	})
}

func TestAMillionStringCallsOnAGoroutineStayFlat(t *testing.T) {
	inPool(t, func() {
		prefix := foundation.String_StringWithString("one of ")
		testenv.Flat(t, 1000, func() {
			objc.WithAutoreleasePool(func() {
				for range 1000 {
					if got := prefix.StringByAppendingString("a million"); got != "one of a million" {
						t.Fatalf("got %q", got)
					}
				}
			})
		})
	})
}

func readPastTheEnd() { foundation.ArrayOf([]string{"only"}).ObjectAtIndex(7) }

func TestObjectAtIndexPastTheEnd(t *testing.T) {
	inPool(t, func() {
		exception := testenv.Panic[*objc.Exception](t, readPastTheEnd)
		testenv.Equal(t, exception.Name, "NSRangeException")
		testenv.Contains(t, exception.Reason, "7", "objectAtIndex:")
		testenv.Contains(t, exception.Stack, "live.readPastTheEnd", "calling_test.go")
	})
}

func uncaughtProgram() { objc.WithAutoreleasePool(readPastTheEnd) }

func TestUncaughtExceptionShowsNameReasonAndGoStack(t *testing.T) {
	testenv.Foundation(t)
	program := exec.Command(must(os.Executable()))
	program.Env = append(os.Environ(), programVariable+"=uncaught")
	output, _ := program.CombinedOutput()
	testenv.Equal(t, program.ProcessState.ExitCode(), 2)
	testenv.Contains(t, string(output), "panic: objc: NSRangeException: ", "objectAtIndex:", "live.readPastTheEnd")
}

func TestWhatThisSystemLacksFailsOnlyInUseAndByName(t *testing.T) {
	withGadget(t, func(gadget gadgets.Gadget) {
		testenv.Equal(t, gadgets.FutureGadgetClass.IsNil(), true)
		testenv.Equal(t, objc.HasSymbol("GDFutureFunction"), false)
		testenv.Equal(t, gadget.RespondsToSelector(objc.Sel("futureMethod")), false)

		testenv.Equal(t, testenv.Panic[*objc.UnavailableError](t, func() { gadgets.NewFutureGadget() }).Name, "GDFutureGadget")
		testenv.Equal(t, testenv.Panic[*objc.UnavailableError](t, gadgets.FutureFunction).Name, "GDFutureFunction")
		testenv.Contains(t, testenv.Panic[*objc.Exception](t, gadget.FutureMethod).Reason, "futureMethod")
	})
}

package live

// GNUstep has no WebKit, so these tests give the hand-written parts of that
// package a stand-in, which records the messages it gets.

import (
	"errors"
	"fmt"
	"sync"
	"testing"
	"testing/fstest"

	"github.com/objcgo/objcgo/internal/testenv"
	"github.com/objcgo/objcgo/macos/foundation"
	"github.com/objcgo/objcgo/macos/webkit"
	"github.com/objcgo/objcgo/objc"
)

// A StandIn plays a web view, its configuration, its content controller, a
// script message and a URL scheme task.
type StandIn struct{ objc.Object }

type standInState struct {
	request foundation.URLRequest
	handler objc.Object
	log     []string
}

func (s StandIn) state() *standInState { return objc.State[standInState](s) }
func (s StandIn) record(text string)   { s.state().log = append(s.state().log, text) }

func (s StandIn) Configuration() StandIn                             { return s }
func (s StandIn) UserContentController() StandIn                     { return s }
func (s StandIn) Body() string                                       { return "body" }
func (s StandIn) Request() foundation.URLRequest                     { return s.state().request }
func (s StandIn) DidReceiveData(data []byte)                         { s.record(string(data)) }
func (s StandIn) DidFinish()                                         { s.record("finished") }
func (s StandIn) DidFailWithError(err foundation.Error)              { s.record(err.LocalizedDescription()) }
func (s StandIn) DidReceiveResponse(response foundation.URLResponse) { s.record(response.MIMEType()) }

func (s StandIn) LoadRequest(request foundation.URLRequest) {
	s.state().request = request
	objc.Retain(&s.state().request)
}

func (s StandIn) AddScriptMessageHandlerName(handler objc.Object, _ string) {
	s.state().handler = handler
}

func (s StandIn) AddScriptMessageHandlerWithReplyContentWorldName(handler, _ objc.Object, _ string) {
	s.state().handler = handler
}

var standInClass = sync.OnceValue(func() objc.UserClass[StandIn] {
	var selectors []objc.Selector
	for _, name := range []string{
		"configuration", "userContentController", "body", "request", "loadRequest:", "didReceiveData:", "didFinish",
		"didFailWithError:", "didReceiveResponse:", "addScriptMessageHandler:name:", "addScriptMessageHandlerWithReply:contentWorld:name:",
	} {
		selectors = append(selectors, objc.Sel(name))
	}
	class := objc.NewClass[StandIn](selectors...)
	objc.RegisterClass(class)
	if webkit.ContentWorldClass.IsNil() {
		world := objc.AllocateClass(class, "WKContentWorld", 0)
		objc.AddClassMethod(world, objc.Sel("pageWorld"), func(objc.Class) objc.Object { return objc.NewObject() })
		objc.RegisterClass(world)
	}
	return class
})

func TestLoadURLAndTheFileSystemHandler(t *testing.T) {
	handler := &webkit.FileSystemURLSchemeHandler{FS: fstest.MapFS{"a b/index.html": {Data: []byte("<p>")}}}
	inPool(t, func() {
		for url, want := range map[string][]string{
			"app:///a%20b/index.html": {"text/html", "<p>", "finished"},
			"app:///absent":           {"open absent: file does not exist"},
		} {
			standIn := standInClass().New()
			view := webkit.WebViewFrom(standIn.Ptr())
			webkit.LoadURL(view, url)
			handler.WebViewStartURLSchemeTask(view, webkit.URLSchemeTaskObjectFrom(standIn.Ptr()))
			testenv.Equal(t, standIn.state().log, want)
		}
	})
}

func TestScriptMessageHandlers(t *testing.T) {
	inPool(t, func() {
		standIn := standInClass().New()
		view, message := webkit.WebViewFrom(standIn.Ptr()), webkit.ScriptMessageFrom(standIn.Ptr())
		controller := view.Configuration().UserContentController()

		webkit.AddScriptMessageHandler(view, "plain", func(body objc.Object) { standIn.record(body.Description()) })
		webkit.ScriptMessageHandlerObjectFrom(standIn.state().handler.Ptr()).UserContentControllerDidReceiveScriptMessage(controller, message)

		for _, err := range []error{nil, errors.New("refused")} {
			webkit.AddScriptMessageHandlerWithReply(view, "replying", func(body objc.Object) (objc.Object, error) { return body, err })
			handler := webkit.ScriptMessageHandlerWithReplyObjectFrom(standIn.state().handler.Ptr())
			handler.UserContentControllerDidReceiveScriptMessageReplyHandler(controller, message, func(value objc.Object, failure string) {
				standIn.record(fmt.Sprintf("%q %q nil:%t", value.Description(), failure, objc.IsNilString(failure)))
			})
		}
		testenv.Equal(t, standIn.state().log, []string{"body", `"body" "" nil:true`, `"" "refused" nil:false`})
	})
}

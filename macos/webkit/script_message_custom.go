//go:build objcgo_generated

package webkit

import "github.com/objcgo/objcgo/objc"

// AddScriptMessageHandler calls handler with each value that the page passes to
// window.webkit.messageHandlers.NAME.postMessage. It runs on the main thread, so it
// may use AppKit, and should leave slow work to a goroutine.
func AddScriptMessageHandler(view IWebView, name string, handler func(message objc.Object)) {
	contentController(view).AddScriptMessageHandlerName(messageHandler(handler), name)
}

// AddScriptMessageHandlerWithReply is [AddScriptMessageHandler] for a page that
// awaits the answer. An error rejects its promise.
func AddScriptMessageHandlerWithReply(view IWebView, name string, handler func(message objc.Object) (objc.Object, error)) {
	contentController(view).AddScriptMessageHandlerWithReplyContentWorldName(replyingHandler(handler), ContentWorld_PageWorld(), name)
}

func contentController(view IWebView) UserContentController {
	return view.Configuration().UserContentController()
}

// The Has methods are for databases that do not say which methods are required.

type messageHandler func(objc.Object)

func (messageHandler) HasUserContentControllerDidReceiveScriptMessage() bool { return true }

func (h messageHandler) UserContentControllerDidReceiveScriptMessage(_ UserContentController, message ScriptMessage) {
	h(message.Body())
}

type replyingHandler func(objc.Object) (objc.Object, error)

func (replyingHandler) HasUserContentControllerDidReceiveScriptMessageReplyHandler() bool {
	return true
}

func (h replyingHandler) UserContentControllerDidReceiveScriptMessageReplyHandler(_ UserContentController, message ScriptMessage, reply func(objc.Object, string)) {
	if value, err := h(message.Body()); err != nil {
		reply(objc.Object{}, err.Error())
	} else {
		reply(value, objc.NilString) // WebKit takes even an empty message for an error
	}
}

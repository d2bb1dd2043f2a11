//go:build objcgo_generated

package webkit

import (
	"github.com/objcgo/objcgo/macos/foundation"
	"github.com/objcgo/objcgo/objc"
)

// LoadURL starts to load the page at url.
func LoadURL(view IWebView, url string) {
	objc.WithAutoreleasePool(func() {
		address := objc.Call[objc.Object](foundation.URLClass, objc.Sel("URLWithString:"), url)
		request := objc.Call[objc.Object](foundation.URLRequestClass, objc.Sel("requestWithURL:"), address)
		objc.Call[objc.Void](view, objc.Sel("loadRequest:"), request)
	})
}

// Webview shows the page whose URL is its argument, and takes the window's title from it.
package main

import (
	"log"
	"os"

	"github.com/objcgo/objcgo/macos"
	"github.com/objcgo/objcgo/macos/appkit"
	"github.com/objcgo/objcgo/macos/foundation"
	"github.com/objcgo/objcgo/macos/webkit"
	"github.com/objcgo/objcgo/objc"
)

func main() {
	url := "https://go.dev/"
	if len(os.Args) > 1 {
		url = os.Args[1]
	}

	macos.RunApp(func(app appkit.Application, delegate *appkit.ApplicationDelegate) {
		window := appkit.NewWindowWithSize(1024, 720)

		navigation := &webkit.NavigationDelegate{}
		navigation.SetWebViewDidFinishNavigation(func(view webkit.WebView, _ webkit.Navigation) {
			// A block is a func. WebKit calls this one later, on the main thread.
			view.EvaluateJavaScriptCompletionHandler("document.title", func(title objc.Object, failure foundation.Error) {
				if err := foundation.ToGoError(failure); err != nil {
					log.Print(err)
					return
				}
				window.SetTitle(title.Description())
			})
		})
		navigation.SetWebViewDidFailProvisionalNavigationWithError(func(_ webkit.WebView, _ webkit.Navigation, failure foundation.Error) {
			log.Printf("loading %s: %v", url, foundation.ToGoError(failure))
		})

		view := webkit.NewWebViewWithFrameConfiguration(foundation.Rect{}, webkit.NewWebViewConfiguration())
		view.SetNavigationDelegate(navigation)
		window.SetContentView(view)
		webkit.LoadURL(view, url)

		delegate.SetApplicationShouldTerminateAfterLastWindowClosed(func(appkit.Application) bool { return true })
		app.ActivateIgnoringOtherApps(true)
		window.Center()
		window.MakeKeyAndOrderFront(nil)
	})
}

// Command hello names a window.
package main

import "github.com/objcgo/objcgo/macos/appkit"

func main() {
	appkit.NewWindow().SetTitle("Hello")
}

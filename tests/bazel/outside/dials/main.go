// Command dials is an app on a private framework.
package main

import (
	"fmt"

	"example.com/dials/label"
	"github.com/objcgo/objcgo/macos/widgets"
)

func main() {
	fmt.Println(label.Text, widgets.NewDial().IdleSeconds())
}

// Screenshot lists the windows on screen, and saves the first display as a PNG.
// It needs macOS 14. The first run fails, and macOS asks the user to allow the next.
//
//	screenshot FILE.png
package main

import (
	"context"
	"errors"
	"fmt"
	"log"
	"os"
	"time"

	"github.com/objcgo/objcgo/macos/appkit"
	"github.com/objcgo/objcgo/macos/screencapturekit"
)

func main() {
	log.SetFlags(0)
	if len(os.Args) != 2 {
		log.Fatal("usage: screenshot FILE.png")
	}
	// Capturing needs the connection to the window server that this opens.
	appkit.Application_SharedApplication()
	if err := save(os.Args[1]); err != nil {
		log.Fatal(err)
	}
}

func save(path string) error {
	ctx, cancel := context.WithTimeout(context.Background(), time.Minute)
	defer cancel()

	// A method that ends in a completion handler has an Await form, which returns what that gets.
	content, err := screencapturekit.ShareableContent_AwaitGetShareableContent(ctx)
	if err != nil {
		return err
	}
	for _, window := range content.Windows() {
		if window.IsOnScreen() {
			fmt.Println(window.Title(), window.Frame())
		}
	}
	displays := content.Displays()
	if len(displays) == 0 {
		return errors.New("there is no display")
	}

	filter := screencapturekit.NewContentFilterWithDisplayExcludingWindows(displays[0], nil)
	configuration := screencapturekit.NewStreamConfiguration()
	// A display is measured in points, and a capture in pixels.
	size, scale := filter.ContentRect().Size, float64(filter.PointPixelScale())
	configuration.SetWidth(uint(size.Width * scale))
	configuration.SetHeight(uint(size.Height * scale))
	image, err := screencapturekit.ScreenshotManager_AwaitCaptureImageWithFilterConfiguration(ctx, filter, configuration)
	if err != nil {
		return err
	}
	png := appkit.NewBitmapImageRepWithCGImage(image).RepresentationUsingTypeProperties(appkit.BitmapImageFileTypePNG, nil)
	if png == nil {
		return errors.New("the capture cannot be made into a PNG")
	}
	return os.WriteFile(path, png, 0o644)
}

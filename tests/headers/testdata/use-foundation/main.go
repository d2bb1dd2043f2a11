package main

import (
	"fmt"

	"github.com/objcgo/objcgo/macos/foundation"
	"github.com/objcgo/objcgo/objc"
)

// These compile only if the values were found, by the compiler and by running the probe.
const (
	notFound = foundation.NotFound
	domain   = foundation.POSIXErrorDomain
)

func main() {
	objc.WithAutoreleasePool(func() {
		text := foundation.NewStringWithString("naïve café")
		fmt.Println(text.UppercaseString(), text.Length())
		fmt.Println(text.RangeOfString("café"), text.RangeOfString("tea").Location == notFound)
		fmt.Println(text.Compare("z") == foundation.OrderedAscending)

		fmt.Println(foundation.NewErrorWithDomainCodeUserInfo(domain, 2, nil).Domain())

		square := func(at float64) foundation.Rect {
			return foundation.Rect{Origin: foundation.Point{X: at, Y: at}, Size: foundation.Size{Width: 4, Height: 4}}
		}
		fmt.Println(foundation.Value_ValueWithRect(square(1.5)).RectValue())

		_, err := foundation.FileManager_DefaultManager().TryContentsOfDirectoryAtPath("/no/such/folder")
		fmt.Println(err != nil)
	})
}

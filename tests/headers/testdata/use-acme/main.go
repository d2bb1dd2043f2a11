package main

import (
	"fmt"

	"github.com/objcgo/objcgo/macos/acme"
	"github.com/objcgo/objcgo/macos/foundation"
	"github.com/objcgo/objcgo/objc"
)

// These compile only if the probe read them from the library.
const (
	motto   = acme.Motto
	gravity = acme.Gravity
)

type watcher struct{}

func (watcher) AnvilDidFall(anvil acme.Anvil, metres float64) {
	fmt.Println(anvil.Name(), "fell", metres)
}
func (watcher) AnvilDidRust(acme.Anvil) { fmt.Println("rusted") }
func (watcher) HasAnvilDidRust() bool   { return false }

func main() {
	objc.WithAutoreleasePool(func() {
		fmt.Printf("%q %v %v %v\n", motto, gravity, acme.Shelves, acme.Add(40, -2))

		anvil := acme.NewAnvilWithNameMetal("old iron anvil", acme.MetalIron)
		fmt.Println(anvil.Metal(), anvil.WordsIn(foundation.Range{Location: 4, Length: 10}))

		spec := anvil.Spec()
		fmt.Println(spec.Grade, spec.Kilograms, spec.Dents(), spec.Scratches())

		anvil.SetWatcher(&watcher{})
		anvil.Drop(2.5)

		fmt.Println(acme.String_Shouted(foundation.NewStringWithString("beep")))
	})
}

//go:build objcgo_edition2

package bridge

import "unsafe"

var shown []unsafe.Pointer

func keepShown(object unsafe.Pointer) { shown = append(shown, object) }

func reviewWindows() {
	batch := shown
	shown = nil
	for _, object := range batch {
		if isShown(object) {
			keepShown(object)
		} else {
			releaser.released.Add(1)
			Release(object)
		}
	}
}

// Package photosui binds PhotosUI (PhotosUI/PhotosUI.h).
package photosui

//go:generate node ../../bin/objcgo.js genmod

// Package medialibrary binds Media Library (MediaLibrary/MediaLibrary.h).
package medialibrary

//go:generate node ../../bin/objcgo.js genmod

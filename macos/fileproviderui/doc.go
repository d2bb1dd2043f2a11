// Package fileproviderui binds File Provider UI (FileProviderUI/FileProviderUI.h).
package fileproviderui

//go:generate node ../../bin/objcgo.js genmod

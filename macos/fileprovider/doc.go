// Package fileprovider binds File Provider (FileProvider/FileProvider.h).
package fileprovider

//go:generate node ../../bin/objcgo.js genmod

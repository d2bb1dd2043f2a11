// Package backgroundassets binds Background Assets (BackgroundAssets/BackgroundAssets.h).
package backgroundassets

//go:generate node ../../bin/objcgo.js genmod

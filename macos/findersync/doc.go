// Package findersync binds Finder Sync (FinderSync/FinderSync.h).
package findersync

//go:generate node ../../bin/objcgo.js genmod

// Package coredata binds Core Data (CoreData/CoreData.h).
package coredata

//go:generate node ../../bin/objcgo.js genmod

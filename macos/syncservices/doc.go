// Package syncservices binds SyncServices (SyncServices/SyncServices.h).
package syncservices

//go:generate node ../../bin/objcgo.js genmod

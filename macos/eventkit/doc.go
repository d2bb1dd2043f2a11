// Package eventkit binds EventKit (EventKit/EventKit.h).
package eventkit

//go:generate node ../../bin/objcgo.js genmod

// Package dispatch binds Dispatch (dispatch/dispatch.h).
package dispatch

//go:generate node ../../bin/objcgo.js genmod

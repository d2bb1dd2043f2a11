// Package threadnetwork binds ThreadNetwork (ThreadNetwork/ThreadNetwork.h).
package threadnetwork

//go:generate node ../../bin/objcgo.js genmod

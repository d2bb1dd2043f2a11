// Package cfnetwork binds CFNetwork (CFNetwork/CFNetwork.h).
package cfnetwork

//go:generate node ../../bin/objcgo.js genmod

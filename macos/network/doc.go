// Package network binds Network (Network/Network.h).
package network

//go:generate node ../../bin/objcgo.js genmod

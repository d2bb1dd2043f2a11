// Package passkit binds PassKit (Apple Pay and Wallet) (PassKit/PassKit.h).
package passkit

//go:generate node ../../bin/objcgo.js genmod

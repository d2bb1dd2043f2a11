// Package cryptotokenkit binds CryptoTokenKit (CryptoTokenKit/CryptoTokenKit.h).
package cryptotokenkit

//go:generate node ../../bin/objcgo.js genmod

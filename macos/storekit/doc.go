// Package storekit binds StoreKit (StoreKit/StoreKit.h).
package storekit

//go:generate node ../../bin/objcgo.js genmod

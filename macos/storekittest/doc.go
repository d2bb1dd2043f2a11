// Package storekittest binds StoreKit Test (StoreKitTest/StoreKitTest.h).
package storekittest

//go:generate node ../../bin/objcgo.js genmod

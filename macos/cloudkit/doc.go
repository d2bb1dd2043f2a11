// Package cloudkit binds CloudKit (CloudKit/CloudKit.h).
package cloudkit

//go:generate node ../../bin/objcgo.js genmod

// Package healthkit binds HealthKit (HealthKit/HealthKit.h).
package healthkit

//go:generate node ../../bin/objcgo.js genmod

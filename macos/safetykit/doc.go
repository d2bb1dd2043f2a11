// Package safetykit binds SafetyKit (SafetyKit/SafetyKit.h).
package safetykit

//go:generate node ../../bin/objcgo.js genmod

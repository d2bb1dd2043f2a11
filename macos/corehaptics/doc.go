// Package corehaptics binds Core Haptics (CoreHaptics/CoreHaptics.h).
package corehaptics

//go:generate node ../../bin/objcgo.js genmod

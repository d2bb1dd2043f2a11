// Package corespotlight binds Core Spotlight (CoreSpotlight/CoreSpotlight.h).
package corespotlight

//go:generate node ../../bin/objcgo.js genmod

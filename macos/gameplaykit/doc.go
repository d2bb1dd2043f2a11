// Package gameplaykit binds GameplayKit (GameplayKit/GameplayKit.h).
package gameplaykit

//go:generate node ../../bin/objcgo.js genmod

// Package gamekit binds GameKit (GameKit/GameKit.h).
package gamekit

//go:generate node ../../bin/objcgo.js genmod

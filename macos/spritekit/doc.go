// Package spritekit binds SpriteKit (SpriteKit/SpriteKit.h).
package spritekit

//go:generate node ../../bin/objcgo.js genmod

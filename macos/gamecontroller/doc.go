// Package gamecontroller binds Game Controller (GameController/GameController.h).
package gamecontroller

//go:generate node ../../bin/objcgo.js genmod

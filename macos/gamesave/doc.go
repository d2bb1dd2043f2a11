// Package gamesave binds GameSave (GameSave/GameSave.h).
package gamesave

//go:generate node ../../bin/objcgo.js genmod

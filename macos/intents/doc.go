// Package intents binds Intents (Intents/Intents.h).
package intents

//go:generate node ../../bin/objcgo.js genmod

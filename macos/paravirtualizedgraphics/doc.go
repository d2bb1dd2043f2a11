// Package paravirtualizedgraphics binds Paravirtualized Graphics (ParavirtualizedGraphics/ParavirtualizedGraphics.h).
package paravirtualizedgraphics

//go:generate node ../../bin/objcgo.js genmod

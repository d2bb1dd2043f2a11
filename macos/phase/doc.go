// Package phase binds PHASE (PHASE/PHASE.h).
package phase

//go:generate node ../../bin/objcgo.js genmod

// Package symbols binds Symbols (Symbols/Symbols.h).
package symbols

//go:generate node ../../bin/objcgo.js genmod

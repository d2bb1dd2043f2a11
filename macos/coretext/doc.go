// Package coretext binds Core Text (CoreText/CoreText.h).
package coretext

//go:generate node ../../bin/objcgo.js genmod

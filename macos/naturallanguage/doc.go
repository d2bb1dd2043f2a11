// Package naturallanguage binds NaturalLanguage (NaturalLanguage/NaturalLanguage.h).
package naturallanguage

//go:generate node ../../bin/objcgo.js genmod

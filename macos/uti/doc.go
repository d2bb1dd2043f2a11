// Package uti binds Uniform Type Identifiers (UniformTypeIdentifiers/UniformTypeIdentifiers.h).
package uti

//go:generate node ../../bin/objcgo.js genmod

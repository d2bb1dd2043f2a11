// Package gss binds GSS (GSS/GSS.h).
package gss

//go:generate node ../../bin/objcgo.js genmod

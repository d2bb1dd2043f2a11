// Package security binds Security (Security/Security.h).
package security

//go:generate node ../../bin/objcgo.js genmod

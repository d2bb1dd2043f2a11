// Package corefoundation binds Core Foundation (CoreFoundation/CoreFoundation.h).
package corefoundation

//go:generate node ../../bin/objcgo.js genmod

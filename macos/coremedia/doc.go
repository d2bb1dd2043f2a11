// Package coremedia binds Core Media (CoreMedia/CoreMedia.h).
package coremedia

//go:generate node ../../bin/objcgo.js genmod

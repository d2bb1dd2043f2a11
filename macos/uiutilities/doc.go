// Package uiutilities binds UIUtilities (UIUtilities/UIUtilities.h).
package uiutilities

//go:generate node ../../bin/objcgo.js genmod

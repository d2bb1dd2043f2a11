// Package iosurface binds IOSurface (IOSurface/IOSurface.h).
package iosurface

//go:generate node ../../bin/objcgo.js genmod

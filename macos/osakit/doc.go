// Package osakit binds OSAKit (OSAKit/OSAKit.h).
package osakit

//go:generate node ../../bin/objcgo.js genmod

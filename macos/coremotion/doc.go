// Package coremotion binds Core Motion (CoreMotion/CoreMotion.h).
package coremotion

//go:generate node ../../bin/objcgo.js genmod

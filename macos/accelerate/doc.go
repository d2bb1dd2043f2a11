// Package accelerate binds Accelerate (Accelerate/Accelerate.h).
package accelerate

//go:generate node ../../bin/objcgo.js genmod

// Package metal binds Metal (Metal/Metal.h).
package metal

//go:generate node ../../bin/objcgo.js genmod

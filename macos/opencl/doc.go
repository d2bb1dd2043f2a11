// Package opencl binds OpenCL (OpenCL/opencl.h).
package opencl

//go:generate node ../../bin/objcgo.js genmod

// Package kernelmanagement binds KernelManagement (KernelManagement/KernelManagement.h).
package kernelmanagement

//go:generate node ../../bin/objcgo.js genmod

// Package simd binds simd (simd/simd.h).
package simd

//go:generate node ../../bin/objcgo.js genmod

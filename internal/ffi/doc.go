// Package ffi calls C from Go, and Go from C, without cgo, on darwin and linux,
// amd64 and arm64.
//
// [Prepare] turns a signature into a [Plan], which makes calls and, through
// [NewCallback], receives them. A signature is space-separated types, the
// result first:
//
//	v                               void
//	b                               bool or BOOL, as a Go bool
//	i8 i16 i32 i64 i128             signed integers; u8 to u128 are unsigned
//	f16 f32 f64                     floats
//	p @ # : t s                     pointers, all alike here
//	x2 x4 x8 x16 x32 x64            SIMD vectors, by size in bytes
//	{size,align,leaf@offset,...}    a struct or union, flattened; no leaves over 64 bytes
//	...                             the types after it are a variadic call's extra arguments
//
// An exception that leaves a called function becomes a Go panic: see
// [OnException]. docs/abi.md explains how it all works.
package ffi

// Package bridge is what generated bindings call: messages, C functions and
// variables, conversions between Go and Foundation values, blocks, and
// protocols implemented in Go. It runs on Apple's Objective-C runtime and on
// GCC's, which GNUstep uses on Linux.
//
// # Descriptors
//
// A [Library], [Method], [Function], [Variable], [Signature] or [Protocol] is a
// package-level variable that holds only text. It costs nothing at start-up, the
// linker drops it if nothing uses it, and it resolves itself on first use.
//
// # Signatures
//
// A signature is written as for package ffi, result first, without the self,
// _cmd or block that the calling convention adds. Two parameter types hand
// ownership to the bridge, which gives it up when the call returns or panics:
// "t" is an object or block to release, and "s" is a C string to free.
//
// Arguments and results are passed by address and do not escape, so a call
// allocates nothing.
//
// # Ownership
//
// A function named New… returns a reference that the caller owns. A function
// named Go… copies, and leaves ownership as it was. Neither kind autoreleases,
// so conversions need no pool.
package bridge

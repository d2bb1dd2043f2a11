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
// In edition 2 the signature of a generated call begins with the word "!", which
// gives the call a pool. "!m" confines it to the main thread, and "!c" consumes
// the receiver. These types then say what the Go variable is, and a "+" in one
// that a reference changes hands:
//
//	o   a [Ref], or a struct that is one
//	^o  a pointer to one, for an out parameter
//	[o  a slice of them, for a C array
//	t   as a result, an object that the caller must release
//	s   as a result, a Go string
//
// A callback's signature may have "o" and "^o" too, and "=o" for a "^o" whose
// variable the caller has initialised. Edition 1 passes each as the pointer that
// it is there, so a hand-written call can serve both.
//
// # Ownership
//
// A function named New… returns a reference that the caller owns. A function
// named Go… copies, and leaves ownership as it was. Neither kind autoreleases,
// so conversions need no pool.
package bridge

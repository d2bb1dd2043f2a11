// Package objc is the Objective-C runtime for Go, without cgo: Apple's on macOS,
// and GCC's with GNUstep on Linux. The generated packages are built on it, and
// it reaches whatever they do not. [Object] says how long an object lives.
//
// # Threads
//
// Importing this package keeps main.main on the process's main thread, which
// AppKit requires. Other goroutines reach that thread through package dispatch.
//
// # Failure
//
// An Objective-C exception becomes a panic with an [*Exception], and the use of a
// class or C symbol that this system lacks a panic with an [*UnavailableError].
// Both can be recovered. A message to nil gives zero.
package objc

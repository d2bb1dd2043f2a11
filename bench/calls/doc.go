// Package calls measures what the bindings cost: a message against the same
// message sent with cgo, and a program's start, size and first build.
//
//	CGO_ENABLED=1 tests/live/run [--edition 2] test ./bench/calls -bench .
package calls

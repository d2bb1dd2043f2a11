//go:build !objcgo_edition2

package bridge

import "unsafe"

// Automatic reports whether this is edition 2, where Go's collector frees objects.
const Automatic = false

// What follows has a meaning only in edition 2.

type frameObjects struct{}

func (f *Frame) serve(handler func(*Frame))     { handler(f) }
func (f *Frame) markedArg(i int) unsafe.Pointer { return f.rawArg(i) }
func (f *Frame) markedResult() unsafe.Pointer   { return f.call.Result() }

func checkMainThread(unsafe.Pointer, string)                                  {}
func isManualCall(string) bool                                                { return false }
func answerManualCall(string, *callPlan, unsafe.Pointer, unsafe.Pointer) bool { return false }
func noticeDeallocs(unsafe.Pointer)                                           {}
func beginDealloc(unsafe.Pointer)                                             {}
func endDealloc(unsafe.Pointer)                                               {}
func awaken(_ unsafe.Pointer, impl any) any                                   { return impl }
func cameBack(unsafe.Pointer)                                                 {}

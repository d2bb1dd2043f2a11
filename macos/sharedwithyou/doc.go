// Package sharedwithyou binds Shared With You (SharedWithYou/SharedWithYou.h).
package sharedwithyou

//go:generate node ../../bin/objcgo.js genmod

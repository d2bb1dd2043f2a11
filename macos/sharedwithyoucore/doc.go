// Package sharedwithyoucore binds Shared With You Core (SharedWithYouCore/SharedWithYouCore.h).
package sharedwithyoucore

//go:generate node ../../bin/objcgo.js genmod

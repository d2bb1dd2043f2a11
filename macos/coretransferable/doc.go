// Package coretransferable binds Core Transferable (CoreTransferable/CoreTransferable.h).
package coretransferable

//go:generate node ../../bin/objcgo.js genmod

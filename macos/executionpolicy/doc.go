// Package executionpolicy binds Execution Policy (ExecutionPolicy/ExecutionPolicy.h).
package executionpolicy

//go:generate node ../../bin/objcgo.js genmod

// Package scriptingbridge binds Scripting Bridge (ScriptingBridge/ScriptingBridge.h).
package scriptingbridge

//go:generate node ../../bin/objcgo.js genmod

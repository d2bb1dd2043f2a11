// Package browserenginekit binds BrowserEngineKit (BrowserEngineKit/BrowserEngineKit.h).
package browserenginekit

//go:generate node ../../bin/objcgo.js genmod

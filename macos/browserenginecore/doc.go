// Package browserenginecore binds BrowserEngineCore (BrowserEngineCore/BrowserEngineCore.h).
package browserenginecore

//go:generate node ../../bin/objcgo.js genmod

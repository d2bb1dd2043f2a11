// Package javascriptcore binds JavaScriptCore (JavaScriptCore/JavaScriptCore.h).
package javascriptcore

//go:generate node ../../bin/objcgo.js genmod

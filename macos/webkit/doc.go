// Package webkit binds WebKit (WebKit/WebKit.h).
package webkit

//go:generate node ../../bin/objcgo.js genmod

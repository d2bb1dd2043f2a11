// Package foundation binds Foundation (Foundation/Foundation.h).
package foundation

//go:generate node ../../bin/objcgo.js genmod

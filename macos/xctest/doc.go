// Package xctest binds XCTest (XCTest/XCTest.h).
package xctest

//go:generate node ../../bin/objcgo.js genmod

// Package datadetection binds DataDetection (DataDetection/DataDetection.h).
package datadetection

//go:generate node ../../bin/objcgo.js genmod

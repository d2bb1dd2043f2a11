// Package mps binds Metal Performance Shaders (MetalPerformanceShaders/MetalPerformanceShaders.h).
package mps

//go:generate node ../../bin/objcgo.js genmod

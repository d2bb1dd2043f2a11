// Package mpsgraph binds Metal Performance Shaders Graph (MetalPerformanceShadersGraph/MetalPerformanceShadersGraph.h).
package mpsgraph

//go:generate node ../../bin/objcgo.js genmod

// Package mlcompute binds ML Compute (MLCompute/MLCompute.h).
package mlcompute

//go:generate node ../../bin/objcgo.js genmod

// Package metrickit binds MetricKit (MetricKit/MetricKit.h).
package metrickit

//go:generate node ../../bin/objcgo.js genmod

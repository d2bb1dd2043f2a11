// Package sensorkit binds SensorKit (SensorKit/SensorKit.h).
package sensorkit

//go:generate node ../../bin/objcgo.js genmod

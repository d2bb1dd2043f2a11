// Package shazamkit binds ShazamKit (ShazamKit/ShazamKit.h).
package shazamkit

//go:generate node ../../bin/objcgo.js genmod

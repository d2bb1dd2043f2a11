// Package mapkit binds MapKit (MapKit/MapKit.h).
package mapkit

//go:generate node ../../bin/objcgo.js genmod

// Package apptrackingtransparency binds App Tracking Transparency (AppTrackingTransparency/AppTrackingTransparency.h).
package apptrackingtransparency

//go:generate node ../../bin/objcgo.js genmod

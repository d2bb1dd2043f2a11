// Package quartzcore binds Core Animation (QuartzCore/QuartzCore.h).
package quartzcore

//go:generate node ../../bin/objcgo.js genmod

// Package quartz binds Quartz (Quartz/Quartz.h).
package quartz

//go:generate node ../../bin/objcgo.js genmod

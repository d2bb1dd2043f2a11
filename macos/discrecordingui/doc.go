// Package discrecordingui binds DiscRecordingUI (DiscRecordingUI/DiscRecordingUI.h).
package discrecordingui

//go:generate node ../../bin/objcgo.js genmod

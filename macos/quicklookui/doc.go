// Package quicklookui binds Quick Look UI (QuickLookUI/QuickLookUI.h).
package quicklookui

//go:generate node ../../bin/objcgo.js genmod

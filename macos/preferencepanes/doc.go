// Package preferencepanes binds Preference Panes (PreferencePanes/PreferencePanes.h).
package preferencepanes

//go:generate node ../../bin/objcgo.js genmod

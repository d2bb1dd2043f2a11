// Package darwinnotify binds Darwin Notify (notify.h).
package darwinnotify

//go:generate node ../../bin/objcgo.js genmod

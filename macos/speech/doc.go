// Package speech binds Speech (Speech/Speech.h).
package speech

//go:generate node ../../bin/objcgo.js genmod

// Package social binds Social (Social/Social.h).
package social

//go:generate node ../../bin/objcgo.js genmod

// Package collaboration binds Collaboration (Collaboration/Collaboration.h).
package collaboration

//go:generate node ../../bin/objcgo.js genmod

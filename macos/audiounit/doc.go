// Package audiounit binds Audio Unit (AudioUnit/AudioUnit.h).
package audiounit

//go:generate node ../../bin/objcgo.js genmod

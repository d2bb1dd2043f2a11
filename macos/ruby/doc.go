// Package ruby binds Ruby (Ruby/ruby.h).
package ruby

//go:generate node ../../bin/objcgo.js genmod

// Package matter binds Matter (Matter/Matter.h).
package matter

//go:generate node ../../bin/objcgo.js genmod

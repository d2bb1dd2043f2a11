// Package glut binds GLUT (GLUT/glut.h).
package glut

//go:generate node ../../bin/objcgo.js genmod

// Package opengl binds OpenGL (OpenGL/OpenGL.h).
package opengl

//go:generate node ../../bin/objcgo.js genmod

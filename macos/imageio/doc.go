// Package imageio binds Image I/O (ImageIO/ImageIO.h).
package imageio

//go:generate node ../../bin/objcgo.js genmod

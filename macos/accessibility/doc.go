// Package accessibility binds Accessibility (Accessibility/Accessibility.h).
package accessibility

//go:generate node ../../bin/objcgo.js genmod

// Package mediaaccessibility binds Media Accessibility (MediaAccessibility/MediaAccessibility.h).
package mediaaccessibility

//go:generate node ../../bin/objcgo.js genmod

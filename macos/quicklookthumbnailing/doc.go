// Package quicklookthumbnailing binds Quick Look Thumbnailing (QuickLookThumbnailing/QuickLookThumbnailing.h).
package quicklookthumbnailing

//go:generate node ../../bin/objcgo.js genmod

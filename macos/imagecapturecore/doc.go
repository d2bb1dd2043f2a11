// Package imagecapturecore binds ImageCaptureCore (ImageCaptureCore/ImageCaptureCore.h).
package imagecapturecore

//go:generate node ../../bin/objcgo.js genmod

// Package videotoolbox binds Video Toolbox (VideoToolbox/VideoToolbox.h).
package videotoolbox

//go:generate node ../../bin/objcgo.js genmod

// Package audiotoolbox binds Audio Toolbox (AudioToolbox/AudioToolbox.h).
package audiotoolbox

//go:generate node ../../bin/objcgo.js genmod

// Package mediatoolbox binds Media Toolbox (MediaToolbox/MediaToolbox.h).
package mediatoolbox

//go:generate node ../../bin/objcgo.js genmod

// Package soundanalysis binds Sound Analysis (SoundAnalysis/SoundAnalysis.h).
package soundanalysis

//go:generate node ../../bin/objcgo.js genmod

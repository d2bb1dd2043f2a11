// Package sensitivecontentanalysis binds SensitiveContentAnalysis (SensitiveContentAnalysis/SensitiveContentAnalysis.h).
package sensitivecontentanalysis

//go:generate node ../../bin/objcgo.js genmod

// Package automaticassessmentconfiguration binds Automatic Assessment Configuration (AutomaticAssessmentConfiguration/AutomaticAssessmentConfiguration.h).
package automaticassessmentconfiguration

//go:generate node ../../bin/objcgo.js genmod

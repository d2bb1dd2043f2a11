// Package forcefeedback binds Force Feedback (ForceFeedback/ForceFeedback.h).
package forcefeedback

//go:generate node ../../bin/objcgo.js genmod

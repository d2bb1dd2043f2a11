// Package safariservices binds Safari Services (SafariServices/SafariServices.h).
package safariservices

//go:generate node ../../bin/objcgo.js genmod

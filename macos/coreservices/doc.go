// Package coreservices binds Core Services (CoreServices/CoreServices.h).
package coreservices

//go:generate node ../../bin/objcgo.js genmod

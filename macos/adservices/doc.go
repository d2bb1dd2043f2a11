// Package adservices binds AdServices (AdServices/AdServices.h).
package adservices

//go:generate node ../../bin/objcgo.js genmod

// Package applicationservices binds Application Services (ApplicationServices/ApplicationServices.h).
package applicationservices

//go:generate node ../../bin/objcgo.js genmod

// Package authenticationservices binds Authentication Services (AuthenticationServices/AuthenticationServices.h).
package authenticationservices

//go:generate node ../../bin/objcgo.js genmod

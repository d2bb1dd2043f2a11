// Package localauthentication binds Local Authentication (LocalAuthentication/LocalAuthentication.h).
package localauthentication

//go:generate node ../../bin/objcgo.js genmod

// Package localauthenticationembeddedui binds Local Authentication Embedded UI (LocalAuthenticationEmbeddedUI/LocalAuthenticationEmbeddedUI.h).
package localauthenticationembeddedui

//go:generate node ../../bin/objcgo.js genmod

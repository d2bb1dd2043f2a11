// Package securityfoundation binds Security Foundation (SecurityFoundation/SFAuthorization.h).
package securityfoundation

//go:generate node ../../bin/objcgo.js genmod

// Package identitylookup binds SMS and Call Reporting (IdentityLookup/IdentityLookup.h).
package identitylookup

//go:generate node ../../bin/objcgo.js genmod

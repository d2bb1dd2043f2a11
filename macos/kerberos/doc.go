// Package kerberos binds Kerberos (Kerberos/Kerberos.h).
package kerberos

//go:generate node ../../bin/objcgo.js genmod

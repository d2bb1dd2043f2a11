// Package contacts binds Contacts (Contacts/Contacts.h).
package contacts

//go:generate node ../../bin/objcgo.js genmod

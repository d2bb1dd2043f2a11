// Package addressbook binds Address Book (AddressBook/AddressBook.h).
package addressbook

//go:generate node ../../bin/objcgo.js genmod

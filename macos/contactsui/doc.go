// Package contactsui binds Contacts UI (ContactsUI/ContactsUI.h).
package contactsui

//go:generate node ../../bin/objcgo.js genmod

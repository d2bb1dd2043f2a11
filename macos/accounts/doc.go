// Package accounts binds Accounts (Accounts/Accounts.h).
package accounts

//go:generate node ../../bin/objcgo.js genmod

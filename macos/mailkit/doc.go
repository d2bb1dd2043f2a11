// Package mailkit binds MailKit (MailKit/MailKit.h).
package mailkit

//go:generate node ../../bin/objcgo.js genmod

// Package businesschat binds BusinessChat (BusinessChat/BusinessChat.h).
package businesschat

//go:generate node ../../bin/objcgo.js genmod

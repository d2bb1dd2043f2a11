// Package usernotificationsui binds User Notifications UI (UserNotificationsUI/UserNotificationsUI.h).
package usernotificationsui

//go:generate node ../../bin/objcgo.js genmod

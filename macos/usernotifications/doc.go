// Package usernotifications binds User Notifications (UserNotifications/UserNotifications.h).
package usernotifications

//go:generate node ../../bin/objcgo.js genmod

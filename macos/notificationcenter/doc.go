// Package notificationcenter binds Notification Center (NotificationCenter/NotificationCenter.h).
package notificationcenter

//go:generate node ../../bin/objcgo.js genmod

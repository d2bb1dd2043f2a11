// Package videosubscriberaccount binds Video Subscriber Account (VideoSubscriberAccount/VideoSubscriberAccount.h).
package videosubscriberaccount

//go:generate node ../../bin/objcgo.js genmod

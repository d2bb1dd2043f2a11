// Package widgetkit binds WidgetKit (WidgetKit/WidgetKit.h).
package widgetkit

//go:generate node ../../bin/objcgo.js genmod

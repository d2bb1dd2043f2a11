// Package calendarstore binds CalendarStore (CalendarStore/CalendarStore.h).
package calendarstore

//go:generate node ../../bin/objcgo.js genmod

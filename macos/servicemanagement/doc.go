// Package servicemanagement binds Service Management (ServiceManagement/ServiceManagement.h).
package servicemanagement

//go:generate node ../../bin/objcgo.js genmod

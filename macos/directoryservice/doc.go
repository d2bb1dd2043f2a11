// Package directoryservice binds DirectoryService (DirectoryService/DirectoryService.h).
package directoryservice

//go:generate node ../../bin/objcgo.js genmod

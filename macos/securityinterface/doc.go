// Package securityinterface binds Security Interface (SecurityInterface/SecurityInterface.h).
package securityinterface

//go:generate node ../../bin/objcgo.js genmod

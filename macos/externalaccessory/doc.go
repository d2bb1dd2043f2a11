// Package externalaccessory binds External Accessory (ExternalAccessory/ExternalAccessory.h).
package externalaccessory

//go:generate node ../../bin/objcgo.js genmod

// Package accessorysetupkit binds AccessorySetupKit (AccessorySetupKit/AccessorySetupKit.h).
package accessorysetupkit

//go:generate node ../../bin/objcgo.js genmod

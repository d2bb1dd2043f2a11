// Package xcuiautomation binds XCUIAutomation (XCUIAutomation/XCUIAutomation.h).
package xcuiautomation

//go:generate node ../../bin/objcgo.js genmod

// Package backgroundtasks binds Background Tasks (BackgroundTasks/BackgroundTasks.h).
package backgroundtasks

//go:generate node ../../bin/objcgo.js genmod

// Package scenekit binds SceneKit (SceneKit/SceneKit.h).
package scenekit

//go:generate node ../../bin/objcgo.js genmod

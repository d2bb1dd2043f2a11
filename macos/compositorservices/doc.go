// Package compositorservices binds CompositorServices (CompositorServices/CompositorServices.h).
package compositorservices

//go:generate node ../../bin/objcgo.js genmod

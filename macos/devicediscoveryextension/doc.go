// Package devicediscoveryextension binds DeviceDiscoveryExtension (DeviceDiscoveryExtension/DeviceDiscoveryExtension.h).
package devicediscoveryextension

//go:generate node ../../bin/objcgo.js genmod

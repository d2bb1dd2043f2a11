// Package multipeerconnectivity binds Multipeer Connectivity (MultipeerConnectivity/MultipeerConnectivity.h).
package multipeerconnectivity

//go:generate node ../../bin/objcgo.js genmod

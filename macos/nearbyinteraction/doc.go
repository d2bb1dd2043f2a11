// Package nearbyinteraction binds Nearby Interaction (NearbyInteraction/NearbyInteraction.h).
package nearbyinteraction

//go:generate node ../../bin/objcgo.js genmod

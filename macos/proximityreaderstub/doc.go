// Package proximityreaderstub binds ProximityReaderStub (ProximityReaderStub/ProximityReaderStub.h).
package proximityreaderstub

//go:generate node ../../bin/objcgo.js genmod

// Package endpointsecurity binds Endpoint Security (EndpointSecurity/EndpointSecurity.h).
package endpointsecurity

//go:generate node ../../bin/objcgo.js genmod

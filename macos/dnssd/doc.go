// Package dnssd binds dnssd (dns_sd.h).
package dnssd

//go:generate node ../../bin/objcgo.js genmod

//go:build objcgo_generated

package coremidi

import (
	"runtime"
	"unsafe"
)

// These are inline functions in C. A packet in a list is only as long as its
// contents, so they are the only way to the next one. Never copy such a packet.

// PacketNext is MIDIPacketNext.
func PacketNext(packet *Packet) *Packet {
	next := unsafe.Add(unsafe.Pointer(&packet.Data), packet.Length)
	if runtime.GOARCH == "arm64" {
		next = unsafe.Add(next, -uintptr(next)&3)
	}
	return (*Packet)(next)
}

// EventPacketNext is MIDIEventPacketNext.
func EventPacketNext(packet *EventPacket) *EventPacket {
	return (*EventPacket)(unsafe.Add(unsafe.Pointer(&packet.Words), 4*uintptr(packet.WordCount)))
}

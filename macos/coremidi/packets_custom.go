package coremidi

import (
	"runtime"
	"unsafe"
)

// PacketNext returns the packet that follows one in a [PacketList], as MIDIPacketNext does. Each is
// only as long as its data, so a packet must be read in place and never copied.
func PacketNext(packet *Packet) *Packet {
	end := unsafe.Add(unsafe.Pointer(&packet.Data), packet.Length)
	if runtime.GOARCH == "arm64" {
		end = unsafe.Add(end, -uintptr(end)%4)
	}
	return (*Packet)(end)
}

// EventPacketNext returns the packet that follows one in an [EventList], as MIDIEventPacketNext does.
func EventPacketNext(packet *EventPacket) *EventPacket {
	return (*EventPacket)(unsafe.Add(unsafe.Pointer(&packet.Words), 4*packet.WordCount))
}

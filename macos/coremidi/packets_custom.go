package coremidi

import (
	"runtime"
	"unsafe"
)

// The packets of a list lie end to end, and each is only as long as its data. So these functions
// take and return unsafe pointers: a packet is seldom as large, or as aligned, as its Go struct.
const (
	lengthOffset = 8 // after the time stamp
	dataOffset   = 10
	wordsOffset  = 12
)

// PacketNext returns the [Packet] that follows one in a [PacketList], as MIDIPacketNext does.
func PacketNext(packet unsafe.Pointer) unsafe.Pointer {
	length := (*[2]byte)(unsafe.Add(packet, lengthOffset))
	end := unsafe.Add(packet, dataOffset+int(length[0])+int(length[1])<<8)
	if runtime.GOARCH == "arm64" {
		return unsafe.Add(end, -uintptr(end)%4)
	}
	return end
}

// EventPacketNext returns the [EventPacket] that follows one in an [EventList], as
// MIDIEventPacketNext does.
func EventPacketNext(packet unsafe.Pointer) unsafe.Pointer {
	words := *(*uint32)(unsafe.Add(packet, lengthOffset))
	return unsafe.Add(packet, wordsOffset+4*int(words))
}

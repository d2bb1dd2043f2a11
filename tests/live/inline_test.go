package live

import (
	"runtime"
	"testing"
	"unsafe"

	"github.com/objcgo/objcgo/internal/testenv"
	"github.com/objcgo/objcgo/macos/coremidi"
)

func distance[T any](from, to *T) uintptr {
	return uintptr(unsafe.Pointer(to)) - uintptr(unsafe.Pointer(from))
}

// A packet's data starts at byte 10, and on arm64 packets are aligned to four bytes.
func TestMIDIPacketsFollowTheirContents(t *testing.T) {
	packet, event := &coremidi.Packet{Length: 3}, &coremidi.EventPacket{WordCount: 2}
	testenv.Equal(t, distance(packet, coremidi.PacketNext(packet)), map[string]uintptr{"amd64": 13, "arm64": 16}[runtime.GOARCH])
	testenv.Equal(t, distance(event, coremidi.EventPacketNext(event)), 20)
}

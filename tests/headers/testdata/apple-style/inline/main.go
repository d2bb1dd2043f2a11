package main

import (
	"fmt"
	"math"
	"syscall"
	"unsafe"

	"github.com/objcgo/objcgo/macos/inline"
)

// shortPacket has only its first 16 bytes, and after them a page that cannot be read.
func shortPacket() *inline.Packet {
	size := syscall.Getpagesize()
	pages, err := syscall.Mmap(-1, 0, 2*size, syscall.PROT_READ|syscall.PROT_WRITE, syscall.MAP_ANON|syscall.MAP_PRIVATE)
	if err == nil {
		err = syscall.Mprotect(pages[size:], syscall.PROT_NONE)
	}
	if err != nil {
		panic(err)
	}
	return (*inline.Packet)(unsafe.Pointer(&pages[size-16]))
}

type stamped interface{ Stamp() uint64 }

// A value has the getters too.
var _ stamped = inline.Packet{}

//go:noinline
func stampOf(packet stamped) uint64 { return packet.Stamp() }

func bit(value bool) int {
	if value {
		return 1
	}
	return 0
}

func main() {
	packet := shortPacket()
	packet.SetStamp(1 << 40)
	packet.SetKind(5)
	packet.Length = 2
	next := uintptr(unsafe.Pointer(inline.PacketNext(packet)))
	fmt.Println(stampOf(packet), packet.Kind(), next-uintptr(unsafe.Pointer(packet)))

	a, b, nan := inline.Point{X: 0.1, Y: -2}, inline.Point{X: 7, Y: 0.3}, inline.Point{X: math.NaN(), Y: 1}
	mixed := inline.PointMix(a, b, 0.3)
	fmt.Printf("%.17f %.17f\n", mixed.X, mixed.Y)
	fmt.Println(bit(inline.PointIsBelow(a, b)), bit(inline.PointIsBelow(b, a)), bit(inline.PointIsBelow(nan, a)))

	for value := int32(-70000); value <= 70000; value += 17501 {
		fmt.Println(inline.Clamp(value, -100, 60000), inline.Halve(value, 2))
	}

	path := inline.PathWithCount(inline.Path{Points: [4]inline.Point{a, b, mixed}}, 3)
	fmt.Printf("%.17f\n", inline.PathWidth(&path))
	inline.PathClear(&path)
	fmt.Printf("%d %.1f\n", path.Count, path.Points[1].X)
}

package main

import (
	"fmt"
	"strings"

	"github.com/objcgo/objcgo/macos/probe"
	"github.com/objcgo/objcgo/objc"
)

func main() {
	objc.WithAutoreleasePool(func() {
		bench := probe.NewBench()
		text := func() string { return "made in Go" }
		fmt.Println("a block's result:", bench.Mint(text), bench.MintInline(text), bench.Lend(text))

		sink := &probe.SinkDelegate{}
		sink.SetDrain(func(string) {})
		fmt.Println("a consumed string:", bench.Drain(func(string) {}), bench.Feed(sink))
		fmt.Println("nil for nonnull:", bench.IsGivenTableThen(nil, nil, nil))

		probe.HoldTextNoCopy("a text that C goes on reading")
		fmt.Println("kept:", probe.HeldText())
		all := probe.ModeAll()
		fmt.Println("the constant:", probe.IsModeAll(all), probe.IsModeAll(all[:2]), probe.IsModeAll(strings.Clone(all)))
	})
	automatic()
}

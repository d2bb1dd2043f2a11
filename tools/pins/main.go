// Pins lists what a program written against one module could no longer do with another.
//
//	pins OLD NEW [PATTERN...]
//
// Each line is a name, such as appkit.Window.Title, a tab, and what became of it. How NEW declares a
// name (as an alias, or as a promoted method) does not matter. The target is darwin, and GOARCH or arm64.
package main

import (
	"cmp"
	"fmt"
	"maps"
	"os"
	"slices"
	"strings"
)

func main() {
	if len(os.Args) < 3 {
		fail("usage: pins OLD NEW [PATTERN...]")
	}
	patterns := os.Args[3:]
	if len(patterns) == 0 {
		patterns = []string{"./..."}
	}
	arch := cmp.Or(os.Getenv("GOARCH"), "arm64")
	before, err := load(os.Args[1], arch, patterns)
	if err != nil {
		fail(err)
	}
	after, err := load(os.Args[2], arch, patterns)
	if err != nil {
		fail(err)
	}

	c := comparison{after: after.packages}
	for _, path := range slices.Sorted(maps.Keys(before.matched)) {
		if !strings.Contains(path, "/internal/") {
			c.comparePackage(before.packages[path])
		}
	}
	for _, change := range c.changes {
		fmt.Println(change)
	}
	fmt.Fprintf(os.Stderr, "%d of %d names changed\n", len(c.changes), c.names)
}

func fail(cause any) {
	fmt.Fprintln(os.Stderr, cause)
	os.Exit(1)
}

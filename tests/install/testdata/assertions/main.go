// Assertions type-checks packages for macOS, and prints which of their types satisfy which of their
// interfaces. Usage: assertions TAG < NAMES, where each line is an import path and a type's name.
package main

import (
	"bufio"
	"fmt"
	"go/build"
	"go/importer"
	"go/token"
	"go/types"
	"log"
	"os"
	"strings"
)

func main() {
	build.Default.GOOS, build.Default.GOARCH, build.Default.CgoEnabled = "darwin", "arm64", false
	build.Default.BuildTags = os.Args[1:]
	from := importer.ForCompiler(token.NewFileSet(), "source", nil)
	packages := map[string]*types.Package{}

	var all []types.Type
	for lines := bufio.NewScanner(os.Stdin); lines.Scan(); {
		path, name, _ := strings.Cut(lines.Text(), " ")
		if packages[path] == nil {
			var err error
			if packages[path], err = from.Import(path); err != nil {
				log.Fatal(err)
			}
		}
		named := packages[path].Scope().Lookup(name).Type()
		all = append(all, named, types.NewPointer(named))
	}

	out := bufio.NewWriter(os.Stdout)
	defer out.Flush()
	for _, target := range all {
		if wanted, ok := target.Underlying().(*types.Interface); ok {
			for _, each := range all {
				if types.Implements(each, wanted) {
					fmt.Fprintln(out, types.TypeString(each, (*types.Package).Name), "is", types.TypeString(target, (*types.Package).Name))
				}
			}
		}
	}
}

package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"os"
	"os/exec"
	"path/filepath"
)

// A module is the declarations of some packages and of all that they import, by import path.
type module struct {
	packages map[string]*types.Package
	matched  map[string]bool
}

func (m module) Import(path string) (*types.Package, error) {
	if pkg := m.packages[path]; pkg != nil {
		return pkg, nil
	}
	return m.packages["vendor/"+path], nil
}

// load type-checks from source, without bodies: compiling every framework would take an hour.
func load(dir, arch string, patterns []string) (module, error) {
	m := module{map[string]*types.Package{"unsafe": types.Unsafe}, map[string]bool{}}
	list := exec.Command("go", append([]string{"list", "-deps", "-json=ImportPath,Dir,GoFiles,DepOnly"}, patterns...)...)
	list.Dir, list.Stderr = dir, os.Stderr
	list.Env = append(os.Environ(), "GOOS=darwin", "GOARCH="+arch, "CGO_ENABLED=0")
	listing, err := list.Output()
	if err != nil {
		return m, fmt.Errorf("go list in %s: %w", dir, err)
	}

	positions := token.NewFileSet()
	config := types.Config{Importer: m, IgnoreFuncBodies: true, Sizes: types.SizesFor("gc", arch)}
	for decoder := json.NewDecoder(bytes.NewReader(listing)); decoder.More(); {
		var listed struct {
			ImportPath, Dir string
			GoFiles         []string
			DepOnly         bool
		}
		if err := decoder.Decode(&listed); err != nil {
			return m, err
		}
		if listed.ImportPath == "unsafe" {
			continue
		}
		files := make([]*ast.File, len(listed.GoFiles))
		for i, name := range listed.GoFiles {
			files[i], err = parser.ParseFile(positions, filepath.Join(listed.Dir, name), nil, parser.SkipObjectResolution)
			if err != nil {
				return m, err
			}
		}
		if m.packages[listed.ImportPath], err = config.Check(listed.ImportPath, positions, files, nil); err != nil {
			return m, err
		}
		if !listed.DepOnly {
			m.matched[listed.ImportPath] = true
		}
	}
	return m, nil
}

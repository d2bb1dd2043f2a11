package main

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"io"
	"os"
	"path/filepath"
	"strings"

	"golang.org/x/tools/go/gcexportdata"
	"golang.org/x/tools/go/packages"
)

// One fault in the emitter repeats itself thousands of times.
const maxErrors = 30

// A loader type-checks packages from source, and reads what they import from export data.
type loader struct {
	cfg   config
	fset  *token.FileSet
	known map[string]*types.Package
}

func newLoader(cfg config) *loader {
	return &loader{cfg, token.NewFileSet(), map[string]*types.Package{"unsafe": types.Unsafe}}
}

// Import implements [types.Importer].
func (l *loader) Import(path string) (*types.Package, error) {
	if pkg := l.known[path]; pkg != nil && pkg.Complete() {
		return pkg, nil
	}
	name, ok := l.cfg.Imports[path]
	if !ok {
		return nil, fmt.Errorf("no export data for %s", path)
	}
	file, err := os.Open(name)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	var data io.Reader = bufio.NewReader(file)
	if filepath.Ext(name) != ".x" {
		if data, err = gcexportdata.NewReader(data); err != nil {
			return nil, err
		}
	}
	return gcexportdata.Read(data, l.fset, l.known, path)
}

func (l *loader) check(u unit) (*packages.Package, error) {
	pkg := &packages.Package{
		ID:         u.ImportPath,
		PkgPath:    u.ImportPath,
		Fset:       l.fset,
		TypesSizes: types.SizesFor("gc", l.cfg.Arch),
		Module:     &packages.Module{GoVersion: strings.TrimPrefix(l.cfg.Language, "go")},
		TypesInfo: &types.Info{
			Types:        map[ast.Expr]types.TypeAndValue{},
			Instances:    map[*ast.Ident]types.Instance{},
			Defs:         map[*ast.Ident]types.Object{},
			Uses:         map[*ast.Ident]types.Object{},
			Implicits:    map[ast.Node]types.Object{},
			Selections:   map[*ast.SelectorExpr]*types.Selection{},
			Scopes:       map[ast.Node]*types.Scope{},
			FileVersions: map[*ast.File]string{},
		},
	}
	for _, name := range u.Files {
		file, err := parser.ParseFile(l.fset, name, nil, parser.ParseComments)
		if err != nil {
			return nil, err
		}
		pkg.Syntax = append(pkg.Syntax, file)
	}

	var faults []error
	checker := types.Config{
		GoVersion: l.cfg.Language,
		Importer:  l,
		Sizes:     pkg.TypesSizes,
		Error:     func(err error) { faults = append(faults, err) },
	}
	pkg.Types, _ = checker.Check(u.ImportPath, l.fset, pkg.Syntax, pkg.TypesInfo)
	if extra := len(faults) - maxErrors; extra > 0 {
		faults = append(faults[:maxErrors], fmt.Errorf("and %d more errors", extra))
	}
	pkg.Name = pkg.Types.Name()
	l.known[u.ImportPath] = pkg.Types
	return pkg, errors.Join(faults...)
}

func (l *loader) export(pkg *packages.Package, name string) error {
	var data bytes.Buffer
	if err := gcexportdata.Write(&data, l.fset, pkg.Types); err != nil {
		return err
	}
	if err := os.MkdirAll(filepath.Dir(name), 0o777); err != nil {
		return err
	}
	return os.WriteFile(name, data.Bytes(), 0o666)
}

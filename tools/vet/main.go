// Command vet type-checks packages and runs the analyzers of "go vet" on them.
//
// The go command compiles all that a package imports before it vets it, and the
// bindings take ten times as long to compile as to check. This command writes
// each package's export data straight from the type checker instead.
//
// Usage:
//
//	vet CONFIG.json
//
// Findings go to standard output and leave the exit code at 0. A syntax or type
// error goes to standard error, with exit code 1.
package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"runtime/debug"
	"slices"

	"golang.org/x/tools/go/analysis/checker"
	"golang.org/x/tools/go/analysis/suite/vet"
	"golang.org/x/tools/go/packages"
)

type config struct {
	Arch     string
	Language string            // such as "go1.25"
	Imports  map[string]string // by import path, an Export of ours (*.x) or a compiler's archive
	Packages []unit            // each after those that it imports
}

type unit struct {
	ImportPath string
	Files      []string
	Export     string // where its export data goes
}

func main() {
	// Nearly all that is allocated stays in use, so collecting often gains nothing.
	debug.SetGCPercent(400)
	if err := runFile(os.Args[1:]); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

func runFile(args []string) error {
	if len(args) != 1 {
		return errors.New("usage: vet CONFIG.json")
	}
	text, err := os.ReadFile(args[0])
	if err != nil {
		return err
	}
	var cfg config
	if err := json.Unmarshal(text, &cfg); err != nil {
		return fmt.Errorf("%s: %w", args[0], err)
	}
	return run(cfg, os.Stdout)
}

func run(cfg config, findings io.Writer) error {
	loader := newLoader(cfg)
	for _, unit := range cfg.Packages {
		pkg, err := loader.check(unit)
		if err != nil {
			return err
		}
		if err := loader.export(pkg, unit.Export); err != nil {
			return err
		}
		lines, err := analyze(pkg)
		if err != nil {
			return err
		}
		for _, line := range lines {
			fmt.Fprintln(findings, line)
		}
	}
	return nil
}

func analyze(pkg *packages.Package) ([]string, error) {
	graph, err := checker.Analyze(vet.Suite, []*packages.Package{pkg}, nil)
	if err != nil {
		return nil, err
	}
	var lines []string
	for _, action := range graph.Roots {
		if action.Err != nil {
			return nil, fmt.Errorf("%s: %w", action, action.Err)
		}
		for _, found := range action.Diagnostics {
			position := pkg.Fset.Position(found.Pos)
			lines = append(lines, fmt.Sprintf("%s: %s (%s)", position, found.Message, action.Analyzer.Name))
		}
	}
	slices.Sort(lines)
	return lines, nil
}

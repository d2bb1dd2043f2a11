package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"golang.org/x/tools/go/analysis"
	"golang.org/x/tools/go/analysis/suite/vet"
)

// vetSource vets a package of one file, and adds its export data to imports.
func vetSource(t *testing.T, path, source string, imports map[string]string) (string, error) {
	t.Helper()
	dir := t.TempDir()
	u := unit{path, []string{filepath.Join(dir, "a.go")}, filepath.Join(dir, "a.x")}
	if err := os.WriteFile(u.Files[0], []byte(source), 0o666); err != nil {
		t.Fatal(err)
	}
	var findings strings.Builder
	err := run(config{"arm64", "go1.25", imports, []unit{u}}, &findings)
	imports[path] = u.Export
	return findings.String(), err
}

func TestFindingsAreReportedWithoutFailing(t *testing.T) {
	source := "package a\nimport \"unsafe\"\nfunc F(n uintptr) unsafe.Pointer { return unsafe.Pointer(n) }"
	findings, err := vetSource(t, "a", source, map[string]string{})
	if err != nil || !strings.Contains(findings, "a.go:3:43: possible misuse of unsafe.Pointer") {
		t.Errorf("got %q, %v", findings, err)
	}
}

func TestImportersAreCheckedAgainstExportData(t *testing.T) {
	imports := map[string]string{}
	if findings, err := vetSource(t, "a", "package a\nconst Big = 1 << 40", imports); findings != "" || err != nil {
		t.Fatalf("got %q, %v", findings, err)
	}
	if _, err := vetSource(t, "b", "package b\nimport \"a\"\nvar V int64 = a.Big", imports); err != nil {
		t.Error(err)
	}
	_, err := vetSource(t, "c", "package c\nimport \"a\"\nvar V int32 = a.Big", imports)
	if err == nil || !strings.Contains(err.Error(), "overflows") {
		t.Errorf("got %v, want an overflow", err)
	}
}

func TestEveryAnalyzerOfGoVetRuns(t *testing.T) {
	help, err := exec.Command("go", "tool", "vet", "help").Output()
	if err != nil {
		t.Fatal(err)
	}
	listed := regexp.MustCompile(`(?m)^    (\w+) +\S`).FindAllStringSubmatch(string(help), -1)
	if len(listed) < 30 {
		t.Fatalf("found only %d analyzers in:\n%s", len(listed), help)
	}
	for _, match := range listed {
		if !slices.ContainsFunc(vet.Suite, func(a *analysis.Analyzer) bool { return a.Name == match[1] }) {
			t.Errorf("go vet has the analyzer %s and we do not: update golang.org/x/tools", match[1])
		}
	}
}

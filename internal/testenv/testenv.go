// Package testenv finds the tools that tests need, and builds C fixtures with them.
package testenv

import (
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
)

// Missing ends a test that lacks something: it skips it, or fails it under CI=true.
func Missing(t testing.TB, format string, args ...any) {
	t.Helper()
	if os.Getenv("CI") == "true" {
		t.Fatalf("CI=true, so nothing is skipped: "+format, args...)
	}
	t.Skipf(format, args...)
}

// OnRunner reports whether this is a darwin binary on tools/macho-runner.
func OnRunner() bool { return runtime.GOOS == "darwin" && os.Getenv("MACHO_RUNNER") != "" }

// System returns the GOOS of the machine, whose libraries and tools a test gets.
func System() string {
	if OnRunner() {
		return "linux"
	}
	return runtime.GOOS
}

// Tool returns the path of the first of names that is installed.
func Tool(t testing.TB, names ...string) string {
	t.Helper()
	for _, name := range names {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	Missing(t, "%s is not installed", strings.Join(names, " or "))
	return ""
}

// Clang returns the path of clang.
func Clang(t testing.TB) string {
	t.Helper()
	return Tool(t, "clang-19", "clang")
}

// Run returns a command's output, and fails the test with it if the command fails.
func Run(t testing.TB, command *exec.Cmd) string {
	t.Helper()
	output, err := command.CombinedOutput()
	if err != nil {
		t.Fatalf("%s: %v\n%s", command, err, output)
	}
	return string(output)
}

// SharedLibrary builds a library from clang's arguments (sources, flags and
// libraries) and returns its path, which lasts as long as the test. It builds
// for the architecture of the test binary, even if that is being emulated.
func SharedLibrary(t testing.TB, args ...string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "fixture.so")
	flags := []string{"-target", Target(System(), runtime.GOARCH), "-shared", "-fPIC", "-O1", "-o", path}
	Run(t, exec.Command(Clang(t), append(flags, args...)...))
	return path
}

// Target returns clang's name for a Go platform.
func Target(goos, goarch string) string {
	return map[string]string{
		"darwin/amd64": "x86_64-apple-macos11",
		"darwin/arm64": "arm64-apple-macos11",
		"linux/amd64":  "x86_64-linux-gnu",
		"linux/arm64":  "aarch64-linux-gnu",
	}[goos+"/"+goarch]
}

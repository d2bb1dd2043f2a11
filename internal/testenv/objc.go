package testenv

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// ObjCLibrary builds Objective-C sources, with blocks and without ARC, against
// this system's Foundation, and returns the library's path.
func ObjCLibrary(t testing.TB, sources ...string) string {
	t.Helper()
	if System() == "darwin" {
		return SharedLibrary(t, append(sources, "-framework", "Foundation")...)
	}
	Tool(t, "gnustep-config")
	// GNUstep's headers want this one when blocks are on; only libobjc2 has it.
	include := t.TempDir()
	if err := os.Mkdir(filepath.Join(include, "objc"), 0o755); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(filepath.Join(include, "objc", "blocks_runtime.h"), []byte("#include <Block.h>\n"), 0o644); err != nil {
		t.Fatal(err)
	}
	output := func(name string, args ...string) string {
		return strings.TrimSpace(Run(t, exec.Command(Tool(t, name), args...)))
	}
	if !OnRunner() { // which has loaded them already, for its own architecture
		sources = append(sources, "-lBlocksRuntime", "-lgnustep-base", output("gcc", "-print-file-name=libobjc.so"))
	}
	return SharedLibrary(t, append(sources,
		"-fobjc-runtime=gcc", "-fblocks", "-fexceptions", "-fobjc-exceptions", "-fconstant-string-class=NSConstantString", "-w",
		"-DGNUSTEP", "-DGNUSTEP_BASE_LIBRARY=1", "-DGNU_RUNTIME=1", "-D_NATIVE_OBJC_EXCEPTIONS",
		"-I"+include, "-I"+output("gnustep-config", "--variable=GNUSTEP_SYSTEM_HEADERS"),
		"-idirafter", output("gcc", "-print-file-name=include"))...)
}

// Foundation ends a test on a system that has no Foundation.
func Foundation(t testing.TB) {
	t.Helper()
	if System() != "darwin" {
		Tool(t, "gnustep-config")
	}
}

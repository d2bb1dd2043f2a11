package ffi

import (
	"bytes"
	"debug/macho"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"runtime/debug"
	"slices"
	"strings"
	"testing"

	"github.com/objcgo/objcgo/internal/testenv"
)

// Tests named TestNative… are left out under emulation.

func goTool(t *testing.T, environment string, args ...string) string {
	t.Helper()
	command := exec.Command(testenv.Tool(t, "go"), args...)
	command.Env = append(os.Environ(), strings.Fields(environment)...)
	return testenv.Run(t, command)
}

func TestNativeBuildsForEveryPlatform(t *testing.T) {
	for platform := range conventions {
		goos, goarch, _ := strings.Cut(platform, "/")
		t.Run(goos+"-"+goarch, func(t *testing.T) {
			environment, program := "CGO_ENABLED=0 GOOS="+goos+" GOARCH="+goarch, filepath.Join(t.TempDir(), "hello")
			goTool(t, environment, "vet", "./...")
			goTool(t, environment, "build", "-o", program, "./testdata/hello")
			if goos == "darwin" {
				inspectMachO(t, program)
			}
			if goos == runtime.GOOS && goarch == runtime.GOARCH {
				expect(t, "output", testenv.Run(t, exec.Command(program)), "ehllo\n")
			}
		})
	}
}

// inspectMachO checks what remapping the stubs, and finding the system, depend on.
func inspectMachO(t *testing.T, path string) {
	file, err := macho.Open(path)
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	libraries, _ := file.ImportedLibraries()
	expect(t, "links libSystem", slices.Contains(libraries, "/usr/lib/libSystem.B.dylib"), true)
	imports, _ := file.ImportedSymbols()
	expectMention(t, imports, "_dlopen", "_dlsym", "_pthread_create", "_mmap", "_mprotect")

	read := func(address uint64, size int) []byte {
		for _, section := range file.Sections {
			if section.Addr <= address && address+uint64(size) <= section.Addr+section.Size {
				data, _ := section.Data()
				return data[address-section.Addr:][:size]
			}
		}
		t.Fatalf("no section holds %#x", address)
		return nil
	}
	text := file.Section("__text")
	target := func(variable string) uint64 {
		i := slices.IndexFunc(file.Symtab.Syms, func(s macho.Symbol) bool { return strings.HasSuffix(s.Name, "/ffi."+variable) })
		if i < 0 {
			t.Fatalf("no symbol %s", variable)
		}
		address := file.ByteOrder.Uint64(read(file.Symtab.Syms[i].Value, 8))
		expect(t, variable+" points at code", text.Addr <= address && address < text.Addr+text.Size, true)
		return address
	}
	for _, variable := range []string{"callTrampoline", "callbackEntry", "personality"} {
		target(variable)
	}
	table := target("stubTable")
	thunks := read(table+stubSize, stubTableSize-stubSize)
	expect(t, "the thunks are all there, and alike", bytes.Count(thunks, thunks[:stubSize]), thunksPerTable)
}

// TestNativeWithTheOtherRuntime runs on runtime/cgo if this binary has
// purego's replacement for it, and the other way round.
func TestNativeWithTheOtherRuntime(t *testing.T) {
	environment := "CGO_ENABLED=0"
	if !cgoEnabled() {
		environment = "CGO_ENABLED=1 CC=" + testenv.Tool(t, "cc")
	}
	expectAllRan(t, goTool(t, environment, "test", "-v", "-count=1", "-vet=off", "-skip=^TestNative(Builds|With|Under|Bench)|Oracle|Stret", "."))
}

func TestNativeBenchmarkRuns(t *testing.T) {
	output := goTool(t, "CGO_ENABLED=1 CC="+testenv.Tool(t, "cc"), "run", "./testdata/bench")
	expectMention(t, output, "integers", "rect", "callback")
	t.Log("\n" + output)
}

func expectAllRan(t *testing.T, output string, tests ...string) {
	t.Helper()
	if strings.Contains(output, "--- SKIP") {
		testenv.Missing(t, "some tests were skipped:\n%s", output)
	}
	for _, test := range append(tests, "TestCallbackMovesTheStack", "TestCallbackFromForeignThreads", "TestCallbackWhileItsThreadExits", "TestExceptions") {
		expectMention(t, output, "--- PASS: "+test+" ")
	}
}

func cgoEnabled() bool {
	info, _ := debug.ReadBuildInfo()
	return info != nil && slices.Contains(info.Settings, debug.BuildSetting{Key: "CGO_ENABLED", Value: "1"})
}

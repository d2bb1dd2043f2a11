package calls

import (
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"syscall"
	"testing"
	"time"

	"github.com/objcgo/objcgo/internal/testenv"
)

// BenchmarkStart compares an empty program with one that imports appkit. Neither
// loads AppKit's library: the first message does.
func BenchmarkStart(b *testing.B) {
	empty, _ := build(b, "./testdata/empty")
	imports, _ := build(b, "./testdata/imports")
	milliseconds := func(program string) float64 {
		start := time.Now()
		testenv.Run(b, exec.Command(program))
		return float64(time.Since(start).Microseconds()) / 1000
	}
	var floor, ours []float64
	for b.Loop() {
		floor, ours = append(floor, milliseconds(empty)), append(ours, milliseconds(imports))
	}
	b.ReportMetric(0, "ns/op")
	// The fastest runs, since waiting for a processor takes longer than starting does.
	b.ReportMetric(slices.Min(floor), "ms/empty")
	b.ReportMetric(slices.Min(ours)-slices.Min(floor), "ms/added")
	b.ReportMetric(megabytes(b, imports)-megabytes(b, empty), "MB/added")
}

// BenchmarkFirstBuild builds the window example for macOS with an empty build
// cache, so the standard library is compiled too.
func BenchmarkFirstBuild(b *testing.B) {
	for b.Loop() {
		program, state := build(b, "../../examples/window", "GOOS=darwin", "GOARCH=arm64", "GOCACHE="+b.TempDir(), "GOFLAGS=")
		largest := float64(state.SysUsage().(*syscall.Rusage).Maxrss) / (1 << 20)
		if runtime.GOOS == "linux" {
			largest *= 1024 // it counts in kilobytes
		}
		b.ReportMetric((state.UserTime() + state.SystemTime()).Seconds(), "s/cpu")
		b.ReportMetric(largest, "MiB/largest-process")
		b.ReportMetric(megabytes(b, program), "MB/binary")
	}
}

func build(b *testing.B, pkg string, environment ...string) (string, *os.ProcessState) {
	program := filepath.Join(b.TempDir(), "program")
	command := exec.Command(testenv.Tool(b, "go"), "build", "-o", program, pkg)
	command.Env = append(append(os.Environ(), "CGO_ENABLED=0"), environment...)
	testenv.Run(b, command)
	return program, command.ProcessState
}

func megabytes(b *testing.B, path string) float64 {
	info, err := os.Stat(path)
	if err != nil {
		b.Fatal(err)
	}
	return float64(info.Size()) / 1e6
}

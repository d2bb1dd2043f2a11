package live

import (
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/objcgo/objcgo/internal/testenv"
)

// The other examples use classes and methods that only Apple's AppKit has.
func TestFilesExample(t *testing.T) {
	testenv.Foundation(t)
	program, folder := filepath.Join(t.TempDir(), "files"), filepath.Join(t.TempDir(), "new", "földer")
	testenv.Run(t, exec.Command(testenv.Tool(t, "go"), "build", "-o", program, "../../examples/files"))
	testenv.Equal(t, testenv.Run(t, exec.Command(program, folder)), "run 1\n")
	testenv.Equal(t, testenv.Run(t, exec.Command(program, folder)), "run 2\n")

	if err := os.WriteFile(filepath.Join(folder, "runs.json"), []byte("{broken"), 0o644); err != nil {
		t.Fatal(err)
	}
	output, err := exec.Command(program, folder).CombinedOutput()
	testenv.Equal(t, err != nil, true)
	testenv.Contains(t, string(output), "NSCocoaErrorDomain", "reading "+folder)
}

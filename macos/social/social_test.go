package social

import (
	"path/filepath"
	"testing"
)

// Building this test compiles the package, which proves little unless it has been generated.
func TestGenerated(t *testing.T) {
	if files, _ := filepath.Glob("*.gen.go"); len(files) == 0 {
		t.Skip("there are no generated files; run go generate")
	}
}

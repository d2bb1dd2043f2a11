package bridge

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/objcgo/objcgo/internal/testenv"
)

func TestNewestVersionComesFirst(t *testing.T) {
	folder := t.TempDir()
	for _, name := range []string{"libx.so.1.9", "libx.so.1.28", "libx-y.so.3", "libx.a"} {
		if err := os.WriteFile(filepath.Join(folder, name), nil, 0o644); err != nil {
			t.Fatal(err)
		}
	}
	testenv.Equal(t, versionsOf("libx.so", []string{filepath.Join(folder, "absent"), folder}),
		[]string{filepath.Join(folder, "libx.so.1.28"), filepath.Join(folder, "libx.so.1.9")})
}

func TestLibraryWithOnlyAVersionedFileOpens(t *testing.T) {
	source := filepath.Join(t.TempDir(), "versioned.c")
	if err := os.WriteFile(source, []byte("int FXVersioned;"), 0o644); err != nil {
		t.Fatal(err)
	}
	path := testenv.SharedLibrary(t, source)
	if err := os.Rename(path, path+".3"); err != nil {
		t.Fatal(err)
	}
	t.Setenv("LD_LIBRARY_PATH", filepath.Dir(path))
	library, err := openAnyVersion(filepath.Base(path))
	if err != nil || library.Symbol("FXVersioned") == 0 {
		t.Errorf("the symbol was not found: %v", err)
	}
}

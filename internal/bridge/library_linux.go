package bridge

import (
	"errors"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"

	"github.com/objcgo/objcgo/internal/ffi"
)

func (l *Library) open() (library ffi.Library, err error) {
	if l.Linux == "" {
		return library, errors.New("it has no Linux build")
	}
	return openAnyVersion(l.Linux)
}

// openAnyVersion falls back on libname.so.N, because only development packages
// install the plain libname.so.
func openAnyVersion(name string) (ffi.Library, error) {
	library, err := ffi.Open(name)
	if err == nil {
		return library, nil
	}
	for _, path := range versionsOf(name, libraryFolders()) {
		if library, err = ffi.Open(path); err == nil {
			break
		}
	}
	return library, err
}

// versionsOf lists the files name.N, newest first within each folder.
func versionsOf(name string, folders []string) []string {
	if folder, file := filepath.Split(name); folder != "" {
		name, folders = file, []string{folder}
	}
	var paths []string
	for _, folder := range folders {
		entries, _ := os.ReadDir(folder) // most of the folders do not exist
		first := len(paths)
		for _, entry := range entries {
			if strings.HasPrefix(entry.Name(), name+".") {
				paths = append(paths, filepath.Join(folder, entry.Name()))
			}
		}
		slices.SortFunc(paths[first:], func(a, b string) int { return compareVersions(b, a) })
	}
	return paths
}

// compareVersions orders dotted names so that .so.1.9 comes before .so.1.28.
func compareVersions(a, b string) int {
	return slices.CompareFunc(strings.Split(a, "."), strings.Split(b, "."), func(a, b string) int {
		if len(a) != len(b) {
			return len(a) - len(b)
		}
		return strings.Compare(a, b)
	})
}

func libraryFolders() []string {
	triplet := "x86_64-linux-gnu"
	if runtime.GOARCH == "arm64" {
		triplet = "aarch64-linux-gnu"
	}
	return append(filepath.SplitList(os.Getenv("LD_LIBRARY_PATH")),
		"/usr/local/lib", "/usr/lib/"+triplet, "/usr/lib64", "/usr/lib",
		"/usr/GNUstep/Local/Library/Libraries", "/usr/GNUstep/System/Library/Libraries")
}

//go:build objcgo_edition2

package live

import (
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/objcgo/objcgo/internal/testenv"
)

// example returns the path of a program that the script run has built. The
// examples that are not tested here need frameworks that only Apple has.
func example(name string) string { return filepath.Join(os.Getenv("OBJCGO_LIVE_EXAMPLES"), name) }

func TestFilesExample(t *testing.T) {
	testenv.Foundation(t)
	program, folder := example("files"), filepath.Join(t.TempDir(), "new", "földer")
	testenv.Equal(t, testenv.Run(t, exec.Command(program, folder)), "run 1\n")
	testenv.Equal(t, testenv.Run(t, exec.Command(program, folder)), "run 2\n")

	if err := os.WriteFile(filepath.Join(folder, "runs.json"), []byte("{broken"), 0o644); err != nil {
		t.Fatal(err)
	}
	output, err := exec.Command(program, folder).CombinedOutput()
	testenv.Equal(t, err != nil, true)
	testenv.Contains(t, string(output), "NSCocoaErrorDomain", "reading "+folder)
}

func TestWindowExampleOnScreen(t *testing.T) {
	app := launch(t, example("window"))
	app.expect(app.firstSight(), "[Hello from Go] | Not clicked yet | Click me")
	app.expect(app.do("click Click me"), "[Hello from Go] | Clicks: 1 | Click me")
	app.expect(app.do("click Click me"), "[Hello from Go] | Clicks: 2 | Click me")
	app.endWith("close")
}

func TestTableViewExampleOnScreen(t *testing.T) {
	app := launch(t, example("tableview"))
	testenv.Contains(t, app.firstSight(), "[Planets] | Mercury | 2440 | Venus", "Neptune | 24622")
	testenv.Contains(t, app.do("select 2"), "[Earth]")
	app.endWith("close")
}

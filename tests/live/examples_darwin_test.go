//go:build objcgo_edition2

package live

import (
	"strings"
	"testing"

	"github.com/objcgo/objcgo/internal/testenv"
)

const regularPolicy, accessoryPolicy = "0", "1"

func TestProgramWithoutABundleMayShowWindowsOnScreen(t *testing.T) {
	app := launch(t, example("window"))
	app.firstSight()
	app.expect(app.do("policy"), regularPolicy)
}

func TestMenuBarExampleOnScreen(t *testing.T) {
	if !testenv.OnRunner() {
		t.Skip("the driver finds a status item's menu only in the runner's AppKit")
	}
	app := launch(t, example("menubar"))
	app.await(func(texts string) bool { return strings.Contains(texts, "⏱") && !strings.HasSuffix(texts, " 0s") })
	app.expect(app.do("policy"), accessoryPolicy)
	// However long the machine pauses, some reset is followed closely by its look.
	for !strings.HasSuffix(app.do("choose Reset"), " 0s") {
	}
	app.endWith("choose Quit")
}

package live

import (
	"bufio"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"testing"
	"time"

	"github.com/objcgo/objcgo/internal/testenv"
	"github.com/objcgo/objcgo/tests/live/driver"
)

// patience ends a test that hangs. Nothing that passes depends on it.
const patience = 10 * time.Minute

// An application is a running program that imports the driver, on a screen of its own.
type application struct {
	*screen
	t       *testing.T
	program *exec.Cmd
	input   io.Writer
	output  *bufio.Scanner
}

func launch(t *testing.T, path string, environment ...string) *application {
	testenv.Foundation(t)
	screen := newScreen(t)
	program := exec.Command(path, screen.arguments...)
	program.Env = append(append(os.Environ(), screen.environment...), append(environment, driver.Variable+"=1")...)
	a := &application{screen, t, program, must(program.StdinPipe()), bufio.NewScanner(must(program.StdoutPipe()))}
	// A file, since a pipe would stay open in any process that the program starts.
	diagnostics := must(os.Create(filepath.Join(t.TempDir(), "stderr")))
	defer diagnostics.Close()
	program.Stderr = diagnostics
	if err := program.Start(); err != nil {
		t.Fatal(err)
	}
	watchdog := time.AfterFunc(patience, func() { program.Process.Kill() })
	t.Cleanup(func() {
		watchdog.Stop()
		program.Process.Kill()
		program.Wait()
		if t.Failed() {
			t.Logf("%v, having written:\n%s", program.ProcessState, must(os.ReadFile(diagnostics.Name())))
		}
	})
	return a
}

// read returns the next line of output.
func (a *application) read() string {
	a.t.Helper()
	if !a.output.Scan() {
		a.t.Fatal("the program has ended")
	}
	return a.output.Text()
}

// expect ends the test at a wrong line, since the lines that should follow it may never come.
func (a *application) expect(got, want string) {
	a.t.Helper()
	if got != want {
		a.t.Fatalf("got %q, want %q", got, want)
	}
}

// do gives the driver a command, and returns the first line that follows.
func (a *application) do(command string) string {
	a.t.Helper()
	fmt.Fprintln(a.input, command)
	return a.read()
}

// await looks at the windows until it has seen something. Looking changes nothing.
func (a *application) await(seen func(texts string) bool) string {
	a.t.Helper()
	for ; ; time.Sleep(50 * time.Millisecond) {
		if texts := a.do("look"); seen(texts) {
			return texts
		}
	}
}

func (a *application) firstSight() string {
	a.t.Helper()
	return a.await(func(texts string) bool { return texts != "" })
}

// endWith gives a command that ends the program, and returns the rest of its output.
func (a *application) endWith(command string) (lines []string) {
	a.t.Helper()
	fmt.Fprintln(a.input, command)
	for a.output.Scan() {
		lines = append(lines, a.output.Text())
	}
	testenv.Equal(a.t, a.program.Wait(), nil)
	return lines
}

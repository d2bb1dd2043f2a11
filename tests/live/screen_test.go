package live

import (
	"bufio"
	"encoding/binary"
	"image"
	"image/png"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"github.com/objcgo/objcgo/internal/testenv"
)

// A screen is an Xvfb of the test's own, whose pixels are in a file. A Mac has its own
// window server, and reading that needs the user's consent, so there it has no pixels.
type screen struct {
	environment []string
	arguments   []string
	file        string
}

func newScreen(t *testing.T) *screen {
	if testenv.System() == "darwin" {
		return &screen{}
	}
	folder := t.TempDir()
	// It takes a display number that is free, and prints it once it accepts clients.
	server := exec.Command(testenv.Tool(t, "Xvfb"), "-displayfd", "1", "-nolisten", "tcp", "-noreset",
		"-screen", "0", "480x360x24", "-fbdir", folder, "-wr", "-nocursor")
	output := must(server.StdoutPipe())
	if err := server.Start(); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		server.Process.Signal(syscall.SIGTERM)
		server.Wait()
	})
	display, err := bufio.NewReader(output).ReadString('\n')
	if err != nil {
		t.Fatalf("Xvfb did not start: %v", err)
	}

	// GNUstep ignores $HOME. This keeps the user's defaults out, and the test's from the user.
	configuration := filepath.Join(folder, "GNUstep.conf")
	if err := os.WriteFile(configuration, []byte("GNUSTEP_USER_DEFAULTS_DIR="+folder+"\nGNUSTEP_USER_DIR_LIBRARY="+folder+"\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	return &screen{
		environment: []string{"DISPLAY=:" + strings.TrimSpace(display), "GNUSTEP_CONFIG_FILE=" + configuration, "TMPDIR=" + folder},
		// There is no window manager to draw the title bar or to park the icon.
		arguments: []string{"-GSBackHandlesWindowDecorations", "NO", "-GSX11HandlesWindowDecorations", "NO", "-GSSuppressAppIcon", "YES"},
		file:      filepath.Join(folder, "Xvfb_screen0"),
	}
}

// showsText reports whether an area has dark marks on a light ground. A window that
// is mapped and not yet painted is all of one colour, so it does not.
func (s *screen) showsText(area image.Rectangle) bool {
	if s.file == "" {
		return true
	}
	ink := darkPixels(s.capture(), area)
	return 0 < ink && ink < area.Dx()*area.Dy()/3
}

// capture decodes the XWD file, whose header is a row of big-endian words.
func (s *screen) capture() *image.RGBA {
	file := must(os.ReadFile(s.file))
	word := func(index int) int { return int(binary.BigEndian.Uint32(file[4*index:])) }
	headerSize, width, height, stride, colours := word(0), word(4), word(5), word(12), word(19)
	const colourSize = 12
	rows := file[headerSize+colours*colourSize:]
	pixels := image.NewRGBA(image.Rect(0, 0, width, height))
	for y := range height {
		for x := range width {
			bgr := rows[y*stride+4*x:]
			copy(pixels.Pix[pixels.PixOffset(x, y):], []byte{bgr[2], bgr[1], bgr[0], 0xFF})
		}
	}
	return pixels
}

func darkPixels(pixels *image.RGBA, area image.Rectangle) (count int) {
	for y := area.Min.Y; y < area.Max.Y; y++ {
		for x := area.Min.X; x < area.Max.X; x++ {
			if pixels.RGBAAt(x, y).G < 0x60 {
				count++
			}
		}
	}
	return count
}

func (s *screen) save(t *testing.T) {
	if path := os.Getenv("OBJCGO_SCREENSHOT"); path != "" && s.file != "" {
		file := must(os.Create(path))
		defer file.Close()
		if err := png.Encode(file, s.capture()); err != nil {
			t.Error(err)
		}
	}
}

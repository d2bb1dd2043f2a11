package ffi

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/objcgo/objcgo/internal/testenv"
)

// TestNativeUnderQEMU runs this package's tests again as linux/arm64, where
// the oracle also runs code compiled for Apple's arm64.
func TestNativeUnderQEMU(t *testing.T) {
	qemu := testenv.Tool(t, "qemu-aarch64", "qemu-aarch64-static")
	libc := testenv.Run(t, exec.Command(testenv.Tool(t, "aarch64-linux-gnu-gcc"), "-print-file-name=libc.so.6"))
	if !filepath.IsAbs(libc) {
		testenv.Missing(t, "there is no C library for arm64 (Debian: libc6-dev-arm64-cross)")
	}
	binary := filepath.Join(t.TempDir(), "ffi.test")
	goTool(t, "CGO_ENABLED=0 GOARCH=arm64", "test", "-c", "-vet=off", "-o", binary, ".")

	command := exec.Command(qemu, binary, "-test.v", "-test.skip=^TestNative",
		fmt.Sprint("-oracle.seed=", *oracleSeed), fmt.Sprint("-oracle.cases=", *oracleCases), fmt.Sprint("-oracle.trace=", *oracleTrace))
	root := filepath.Join(strings.TrimSpace(libc), "../..")
	command.Env = append(os.Environ(), "QEMU_LD_PREFIX="+root, emulatorVariable+"="+qemu)
	expectAllRan(t, testenv.Run(t, command), "TestOracle/linux-arm64", "TestOracle/darwin-arm64")
}

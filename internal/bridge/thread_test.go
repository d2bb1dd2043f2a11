package bridge

import (
	"fmt"
	"os"
	"os/exec"
	"testing"
	"time"
	"unsafe"

	"github.com/objcgo/objcgo/internal/testenv"
)

const threadVariable = "OBJCGO_TEST_MAIN_THREAD"

// In a process of its own, because the fault is an exit with status 0, which
// go test would take for success.
func TestEndOfAnNSThreadIsNotTheEndOfTheProcess(t *testing.T) {
	testenv.Foundation(t)
	for _, mainThread := range []string{"known", "unknown"} {
		program := exec.Command(os.Args[0])
		program.Env = append(os.Environ(), threadVariable+"="+mainThread)
		testenv.Contains(t, testenv.Run(t, program), "outlived the thread")
	}
}

func TestMain(m *testing.M) {
	switch os.Getenv(threadVariable) {
	case "crowded":
		startInACrowd()
	case "known":
		outliveAThread()
	case "unknown":
		done := make(chan struct{})
		go func() { defer close(done); outliveAThread() }()
		<-done
	default:
		m.Run()
	}
}

func outliveAThread() {
	WithPool(func() {
		target := Autorelease(Ask[unsafe.Pointer](&newInstance, objectClass.Get()))
		thread := message[unsafe.Pointer](Ask[unsafe.Pointer](&alloc, FindClass("NSThread")), "initWithTarget:selector:object:", "@ @ : @",
			at(target), at(Selector("isEqual:")), at(target))
		defer Release(thread)
		message[Void](thread, "start", "v")
		for !message[bool](thread, "isFinished", "b") {
			time.Sleep(time.Millisecond)
		}
		time.Sleep(200 * time.Millisecond) // it is marked as finished just before it exits
	})
	fmt.Println("outlived the thread")
}

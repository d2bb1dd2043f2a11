// Usage runs a command, and prints its seconds by the clock, the CPU seconds of all its processes,
// and the bytes of the largest.
package main

import (
	"fmt"
	"log"
	"os"
	"os/exec"
	"runtime"
	"syscall"
	"time"
)

func main() {
	command := exec.Command(os.Args[1], os.Args[2:]...)
	start := time.Now()
	if output, err := command.CombinedOutput(); err != nil {
		log.Fatalf("%v: %v\n%s", command, err, output)
	}
	state := command.ProcessState
	peak := state.SysUsage().(*syscall.Rusage).Maxrss
	if runtime.GOOS != "darwin" {
		peak *= 1024
	}
	fmt.Println(time.Since(start).Seconds(), (state.UserTime() + state.SystemTime()).Seconds(), peak)
}

//go:build objcgo_edition2

package bridge

import "time"

var (
	mainQueue      = Variable{Name: "_dispatch_main_q"}
	dispatchAsync  = Function{Name: "dispatch_async", Signature: "v p t"}
	probeSignature = Signature{Text: "v"}
)

// A free main queue is served within a turn or two of the run loop. Counting turns
// makes the verdict independent of load, and the time lets a quick operation finish.
const (
	patientTurns = 100
	patientTime  = time.Second
)

// mainQueueIsHeld reports whether the caller, on the main thread, is inside a task of
// the main queue, which then runs no other. It reports false as soon as done is closed.
// No public function tells, so it submits a block and runs the run loop.
func mainQueueIsHeld(done <-chan struct{}) bool {
	isServed := false
	Invoke[Void](&dispatchAsync, mainQueue.Address(), NewBlock(&probeSignature, func(*Frame) { isServed = true }))
	for turns, start := 0, time.Now(); ; turns++ {
		if runMainTasks(); isServed || isClosed(done) {
			return false
		}
		if turns >= patientTurns && time.Since(start) >= patientTime {
			return true
		}
		runMainLoopOnce(patientTime / patientTurns)
	}
}

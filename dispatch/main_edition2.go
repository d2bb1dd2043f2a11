//go:build objcgo_edition2

package dispatch

import "github.com/objcgo/objcgo/internal/bridge"

// OnMain runs task on the main thread and returns its result. A panic in task
// continues in the caller. From any other thread it needs the main run loop to
// be running, as it is under macos.RunApp.
//
//	title := dispatch.OnMain(window.Title)
func OnMain[T any](task func() T) (result T) {
	if bridge.IsMainThread() {
		return task()
	}
	done := make(chan any, 1)
	bridge.PostToMain(func() {
		defer func() { done <- recover() }()
		result = task()
	})
	if failure := <-done; failure != nil {
		panic(failure)
	}
	return result
}

module github.com/objcgo/objcgo

go 1.25.0

require github.com/ebitengine/purego v0.11.3

// These compile only beside generated bindings, so `./...` leaves them to tests/live/run.
ignore (
	./bench
	./examples
	./helper/layout
	./helper/widgets
	./tests/bazel
	./tests/live
	node_modules
)

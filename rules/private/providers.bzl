"""What the stages hand to one another."""

PerFrameworkInfo = provider(
    doc = "The outputs of a stage that sees every framework at once.",
    fields = {"files": "A dict from framework name to its File."},
)

ModelInfo = provider(
    doc = "A framework's parsed declarations.",
    fields = {
        "exports": "The File of what other frameworks may need to know about it.",
        "model": "The File of all its declarations, with their documentation.",
    },
)

GoSourcesInfo = provider(
    doc = "The Go sources of a framework.",
    fields = {
        "edition": "The edition of the Go API: 1 or 2.",
        "generated": "A tree artifact: the `*.gen.go` files, and the leaf package in a subfolder.",
        "hand_written": "A list of the package's other Go Files, tests included.",
        "leaves": "A tree artifact, laid out as `macos/`: its leaf package, and those it needs from outside its deps.",
        "package": "The name of the Go package.",
        "report": "The File that says what became of each symbol.",
    },
)

ProgramInfo = provider(
    doc = "A program that was built on shaken bindings.",
    fields = {
        "api": "The File that lists what it kept of Apple's API.",
        "binaries": "A list of Files, one for each architecture.",
    },
)

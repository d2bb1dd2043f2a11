"""What else on the host a test's result depends on."""

def _host_repository_impl(rctx):
    if rctx.os.name.startswith("mac"):
        commands = [["sw_vers"], ["xcrun", "--show-sdk-version"], ["xcrun", "clang", "-dumpversion"]]
    else:
        lines = rctx.read(Label("//:tools/test-packages.txt"), watch = "yes").splitlines()
        packages = [line for line in lines if line and not line.startswith("#")]
        commands = [["dpkg-query", "--show"] + packages, ["clang", "-dumpversion"], ["gcc", "-dumpfullversion"]]
        rctx.watch("/var/lib/dpkg/status")
    versions = [rctx.execute(command).stdout for command in commands if rctx.which(command[0])]
    rctx.file("versions.txt", "".join(versions), executable = False)
    rctx.file("BUILD.bazel", 'exports_files(["versions.txt"])\n')

host_repository = repository_rule(
    implementation = _host_repository_impl,
    doc = """Has `versions.txt`, with the versions of clang and the system's frameworks. As a test's
    input, it keeps a pass in which something was skipped from standing for a host that has it.""",
    local = True,
    configure = True,
)

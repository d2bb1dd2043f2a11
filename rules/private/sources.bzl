"""Tells an action where in the Go module each source belongs, as `--source=PLACE=PATH`."""

def workspace_path(file):
    """A file's path in its own repository."""
    path = file.short_path
    return path.split("/", 2)[2] if path.startswith("../") else path

def path_in_package(file):
    """A file's path from the BUILD file that owns it."""
    package = file.owner.package
    return workspace_path(file).removeprefix(package + "/" if package else "")

def _placed(file):
    return "--source={}={}".format(workspace_path(file), file.path)

def add_sources(args, files):
    """Adds files that have the same place in the module as in their repository, and returns them."""
    args.add_all(files, map_each = _placed)
    return list(files)

def add_leaf_sources(args, sources):
    """Adds the leaf packages of a GoSourcesInfo, and returns the inputs."""
    args.add(sources.leaves.path, format = "--source=macos=%s")
    return [sources.leaves]

def add_framework_sources(args, sources):
    """Adds all of a GoSourcesInfo.

    Args:
        args: The action's Args.
        sources: The GoSourcesInfo.

    Returns:
        The inputs.
    """
    folder = "macos/" + sources.package
    args.add("--source={}={}".format(folder, sources.generated.path))
    args.add_all(["--source={}/{}={}".format(folder, file.basename, file.path) for file in sources.hand_written])
    return [sources.generated] + sources.hand_written + add_leaf_sources(args, sources)

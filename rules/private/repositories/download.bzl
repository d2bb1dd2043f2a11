"""Downloads a pinned build of a tool for the host."""

PIN_ATTRS = {
    "version": attr.string(doc = "The release, with no `v` or `go` before it.", mandatory = True),
    "sha256": attr.string_dict(
        doc = "The archive's checksum for each host: `darwin_amd64`, `darwin_arm64`, `linux_amd64` or `linux_arm64`.",
        mandatory = True,
    ),
    "urls": attr.string_list(doc = "Mirrors to use in place of the makers' site, with `{version}`, `{os}` and `{arch}` as the makers spell them."),
}

_ARCHITECTURES = {"aarch64": "arm64", "x86_64": "amd64"}

def download_pinned(rctx, program, url, arch_names = {}):
    """Unpacks the archive that `PIN_ATTRS` describe.

    Args:
        rctx: The repository context.
        program: What the archive has in `bin/`.
        url: The makers' own, as a template.
        arch_names: The architectures that they do not spell as Go does.

    Returns:
        The folder that holds `bin/`.
    """
    os = "darwin" if rctx.os.name.startswith("mac") else rctx.os.name
    arch = _ARCHITECTURES.get(rctx.os.arch, rctx.os.arch)
    host = "{}_{}".format(os, arch)
    words = {"arch": arch_names.get(arch, arch), "os": os, "version": rctx.attr.version}
    urls = [template.format(**words) for template in rctx.attr.urls or [url]]
    if not rctx.attr.sha256.get(host):
        fail('objcgo: the pinned {} has no checksum for this host. Add "{}": "<the SHA-256 of {}>" to its sha256.'.format(program, host, urls[0]))
    rctx.download_and_extract(urls, "archive", sha256 = rctx.attr.sha256[host])

    # A tarball has one folder at its top, and a Go module's zip has two.
    folder = rctx.path("archive")
    for _ in range(3):
        if folder.get_child("bin", program).exists:
            return folder
        folder = ([entry for entry in folder.readdir(watch = "no") if entry.is_dir] or [folder])[0]
    fail("objcgo: {} has no bin/{}. Correct the pin's urls.".format(urls[0], program))

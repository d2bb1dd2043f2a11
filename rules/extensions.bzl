"""The module extension, which a root module names only to change the defaults."""

load("//rules/private/repositories:all.bzl", "declare_repositories")
load("//rules/private/repositories:download.bzl", "PIN_ATTRS")

def _root_tag(module_ctx, name):
    tags = [tag for module in module_ctx.modules if module.is_root for tag in getattr(module.tags, name)]
    if len(tags) > 1:
        fail("objcgo.{} may be called only once; remove all calls but one from MODULE.bazel".format(name))
    return tags[0] if tags else None

def _pin(tag):
    return tag and {name: getattr(tag, name) for name in PIN_ATTRS}

def _objcgo_impl(module_ctx):
    configure = _root_tag(module_ctx, "configure")
    declare_repositories(
        root = configure.root if configure else ".",
        node = _pin(_root_tag(module_ctx, "node")),
        go = _pin(_root_tag(module_ctx, "go")),
        resolve_toolchains = True,
    )
    return module_ctx.extension_metadata(reproducible = True)

objcgo = module_extension(
    implementation = _objcgo_impl,
    doc = "Declares the repositories that objcgo's rules use.",
    tag_classes = {
        "configure": tag_class(
            doc = "Says where the registry is.",
            attrs = {
                "root": attr.string(
                    doc = "The folder of the workspace that holds its `frameworks/` and `enums/`.",
                    default = ".",
                ),
            },
        ),
        "go": tag_class(doc = "Downloads Go, from go.dev by default, and uses none from the `PATH`.", attrs = PIN_ATTRS),
        "node": tag_class(doc = "Downloads Node and npm, from nodejs.org by default, and uses none from the `PATH`.", attrs = PIN_ATTRS),
    },
)

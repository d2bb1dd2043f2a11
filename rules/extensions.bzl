"""The module extension, which a root module names only to change the defaults."""

load("//rules/private/repositories:all.bzl", "objcgo_repositories")

def _objcgo_impl(module_ctx):
    roots = [tag.root for module in module_ctx.modules if module.is_root for tag in module.tags.configure]
    if len(roots) > 1:
        fail("objcgo.configure may be called only once; remove all calls but one from MODULE.bazel")
    objcgo_repositories(*roots)
    return module_ctx.extension_metadata(reproducible = True)

objcgo = module_extension(
    implementation = _objcgo_impl,
    doc = "Declares the repositories that objcgo's rules use.",
    tag_classes = {
        "configure": tag_class(
            doc = "The arguments of `objcgo_repositories`.",
            attrs = {
                "root": attr.string(
                    doc = "The folder of the workspace that holds its `frameworks/` and `enums/`.",
                    default = ".",
                ),
            },
        ),
    },
)

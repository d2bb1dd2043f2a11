import { sourcesOfEdition } from ".";

const SOURCES = new Map([
  ["objc/both.go", "//go:build darwin\n\npackage objc\n"],
  ["objc/a_edition1.go", "//go:build !objcgo_edition2\n\npackage objc // one\n"],
  ["objc/a_edition2.go", "//go:build objcgo_edition2\n\npackage objc // two\n"],
  ["objc/b_edition2.go", "// Why.\n\n//go:build objcgo_edition2 && darwin\n\npackage objc\n"],
]);

test("each edition gets its own files, without the tag", () => {
  expect(Object.fromEntries(sourcesOfEdition(SOURCES, 1))).toEqual({
    "objc/both.go": "//go:build darwin\n\npackage objc\n",
    "objc/a_edition1.go": "package objc // one\n",
  });
  expect(Object.fromEntries(sourcesOfEdition(SOURCES, 2))).toEqual({
    "objc/both.go": "//go:build darwin\n\npackage objc\n",
    "objc/a_edition2.go": "package objc // two\n",
    "objc/b_edition2.go": "// Why.\n\n//go:build darwin\n\npackage objc\n",
  });
});

import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "../support/testing/scratch";
import { readResources } from ".";

test("a folder keeps its name and shape, without hidden files", () => {
  const root = scratchFolder({ "art/a/b.txt": "b", "art/.DS_Store": "", "x/notes.txt": "n" });
  const files = readResources([join(root, "art/"), join(root, "x/notes.txt")]);
  expect([...files.keys()]).toEqual(["art/a/b.txt", "notes.txt"]);
});

test("what cannot be copied is named", () => {
  const root = scratchFolder({ "a/Logo.png": "", "b/logo.png": "" });
  const read =
    (...paths: string[]) =>
    () =>
      readResources(paths.map((path) => join(root, path)));
  expect(read("a/Logo.png", "b/logo.png")).toThrow("would both be Resources/logo.png");
  expect(read("c")).toThrow(/cannot read .*c: no such file/);
  symlinkSync("..", join(root, "a/up"));
  expect(read("a")).toThrow("it links to a folder around it");
});

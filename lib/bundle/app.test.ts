import { execFileSync } from "node:child_process";
import { readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describeWith, programNamed } from "../clang/testing/tools";
import { scratchFolder } from "../support/testing/scratch";
import { checkDescription, iconFrom, makeApp, parsePlist, zipApp, type AppSpec } from ".";
import { darwinPrograms, png } from "./testing/programs";
import { readSignature, sha256 } from "./testing/read-signature";

const HOSTILE = `</string><key>x</key> & "é" ]]> $(id)`;
const DESCRIPTION = {
  name: "Tom & Jerry's <Café>",
  identifier: "com.example.cafe",
  version: "1.2.3",
  minimum: "13.3",
};

const tool = (name: string, ...args: string[]) =>
  execFileSync(programNamed(name)!, args, {
    encoding: "utf8",
    stdio: "pipe",
    env: { ...process.env, LC_ALL: "C.UTF-8" },
  });

describeWith(["go", "llvm", "bundleTools"], "an app, as other tools see it", () => {
  let spec: AppSpec;
  let folder: string;
  const inApp = (path: string) => join(folder, `${spec.name}.app/Contents`, path);

  beforeAll(async () => {
    spec = {
      ...DESCRIPTION,
      sdk: "26.2",
      binaries: darwinPrograms(),
      icon: iconFrom(png(64), "icon.png"),
      resources: new Map([
        ["tools/helper", { data: Buffer.from("#!/bin/sh\n"), executable: true }],
        ["fr.lproj/é.strings", { data: Buffer.from("bonjour"), executable: false }],
      ]),
      plist: { NSCameraUsageDescription: HOSTILE, LSUIElement: true },
      entitlements: { b: ["x"], a: true },
    };
    folder = scratchFolder();
    writeFileSync(join(folder, "app.zip"), await zipApp(spec.name, makeApp(spec)));
    tool("bsdtar", "--options=hdrcharset=UTF-8", "-xf", join(folder, "app.zip"), "-C", folder);
  });

  const loadCommands = (file: string) => tool("llvm-objdump", "--macho", "--private-headers", file);
  const signatureOf = (file: string) => {
    const [, offset, size] = /LC_CODE_SIGNATURE[^]*?dataoff (\d+)\s+datasize (\d+)/.exec(
      loadCommands(file),
    )!;
    expect(Number(offset) + Number(size)).toBe(statSync(file).size);
    return readSignature(readFileSync(file), Number(offset));
  };
  const thin = (arch: string) => {
    const file = join(folder, arch);
    tool("llvm-lipo", inApp(`MacOS/${spec.name}`), "-thin", arch, "-output", file);
    return file;
  };
  /** Through another parser, and its binary form. */
  const plistAt = (path: string) => {
    tool("plistutil", "-i", inApp(path), "-o", join(folder, "binary"), "-f", "bin");
    const xml = tool("plistutil", "-i", join(folder, "binary"), "-f", "xml");
    return parsePlist(Buffer.from(xml), path);
  };

  test("the zip keeps modes", () => {
    const isExecutable = (path: string) => (statSync(inApp(path)).mode & 0o100) !== 0;
    expect(
      [`MacOS/${spec.name}`, "Resources/tools/helper", "Info.plist"].map(isExecutable),
    ).toEqual([true, true, false]);
  });

  test.each(["arm64", "x86_64"])(
    "%s declares its versions, and is sealed with the rest",
    (arch) => {
      const file = thin(arch);
      const commands = loadCommands(file);
      expect(commands).toMatch(/platform macos\s+sdk 26\.2\s+minos 13\.3\n/);
      const [, start, size] = /__LINKEDIT[^]*?fileoff (\d+)\s+filesize (\d+)/.exec(commands)!;
      expect(Number(start) + Number(size)).toBe(statSync(file).size);

      const signature = signatureOf(file);
      expect(signature).toMatchObject({ isAdHoc: true, identifier: spec.identifier, badPages: [] });
      expect(signature.special(1)).toBe(sha256(readFileSync(inApp("Info.plist"))));
      expect(signature.special(3)).toBe(
        sha256(readFileSync(inApp("_CodeSignature/CodeResources"))),
      );
      for (const slot of [2, 5, 7])
        expect(signature.special(slot)).toBe(sha256(signature.blobs.get(slot)!));
      expect(parsePlist(signature.blobs.get(5)!.subarray(8), "")).toEqual(spec.entitlements);
      expect(signature.blobs.get(7)!.toString("hex", 8)).toBe(
        "7017 020101 b012 3006 0c0161 0101ff 3008 0c0162 3003 0c0178".replaceAll(" ", ""),
      );
    },
  );

  test("the reader accepts Go's own signature, and notices a changed page", () => {
    const original = join(folder, "original");
    writeFileSync(original, spec.binaries[0]);
    const { badPages, executableSegment } = signatureOf(original);
    expect(badPages).toEqual([]);
    expect(signatureOf(thin("arm64")).executableSegment).toBe(executableSegment);
    writeFileSync(original, Buffer.from(spec.binaries[0]).fill(1, 20_000, 20_008));
    expect(signatureOf(original).badPages).toEqual([4]);
  });

  test("the user's text stays text in Info.plist", () => {
    expect(plistAt("Info.plist")).toMatchObject({
      CFBundleExecutable: spec.name,
      CFBundleIconFile: "AppIcon.icns",
      CFBundleShortVersionString: "1.2.3",
      LSMinimumSystemVersion: "13.3",
      LSUIElement: true,
      NSCameraUsageDescription: HOSTILE,
    });
  });

  test("the seal has every resource's digest", () => {
    const sealed = Object.entries(plistAt("_CodeSignature/CodeResources").files2 as object);
    expect(sealed.map(([path, { optional }]) => [path, optional])).toEqual([
      ["Resources/AppIcon.icns", undefined],
      ["Resources/fr.lproj/é.strings", true],
      ["Resources/tools/helper", undefined],
    ]);
    for (const [path, { hash2 }] of sealed)
      expect(hash2.toString("hex")).toBe(sha256(readFileSync(inApp(path))));
  });

  test("the icon has every size", () => {
    const listing = tool("icns2png", "-l", inApp("Resources/AppIcon.icns"));
    for (const side of [16, 32, 256, 512, 1024]) expect(listing).toContain(` ${side}x${side} `);
    // The 128-pixel image, of a type that libicns lists and does not know.
    expect(listing).toContain("'ic07'");
  });

  test("the bytes depend on nothing else", async () => {
    const again = makeApp({ ...spec, binaries: spec.binaries.toReversed() });
    expect(sha256(await zipApp(spec.name, again))).toBe(
      sha256(readFileSync(join(folder, "app.zip"))),
    );
  });
});

describe("bad input", () => {
  test.each([
    [{ name: "../Up" }, "the name"],
    [{ name: "" }, "the name"],
    [{ identifier: "my app" }, "like com.example.app"],
    [{ version: "v1" }, "one to three numbers"],
    [{ minimum: "10.15" }, "from 12.0 on"],
    [{ plist: { CFBundleExecutable: "other" } }, "remove the key"],
    [{ plist: { CFBundleName: "a\x01" } }, "control character"],
  ])("%j", (change, message) => {
    expect(() => checkDescription({ ...DESCRIPTION, ...change })).toThrow(message);
  });

  test("a program for another system", () => {
    const binaries = [Buffer.from("\x7fELF".padEnd(64))];
    expect(() => makeApp({ ...DESCRIPTION, sdk: "26.2", binaries })).toThrow("not a Mach-O file");
  });

  test.each([
    [Buffer.from("GIF89a".padEnd(64)), "it is not a PNG"],
    [png(8, 4), "it is 8 by 4 pixels"],
    [png(64).subarray(0, 60), "the PNG is cut short"],
  ])("an icon %#", (image, message) => {
    expect(() => iconFrom(image, "icon.png")).toThrow(`icon.png: ${message}`);
  });

  test.each([
    "bplist00",
    '{"a": 1}',
    "<plist><array/></plist>",
    "<plist><dict><key>a</key><string>b",
    "<plist><dict><key>a</key><string>b</strng></dict></plist>",
  ])("a plist %s", (text) => {
    expect(() => parsePlist(Buffer.from(text), "Info.plist")).toThrow(/^Info\.plist: it is/);
  });
});

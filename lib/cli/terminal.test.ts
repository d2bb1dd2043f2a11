import { note, progress } from "./terminal";

function written(isTTY: boolean): string {
  const stderr = process.stderr as { isTTY?: boolean };
  const wasTTY = stderr.isTTY;
  let text = "";
  jest.spyOn(process.stderr, "write").mockImplementation((part) => !!(text += part));
  jest.spyOn(process, "uptime").mockReturnValue(5);
  process.env.TERM = "xterm";
  stderr.isTTY = isTTY;
  progress("parsing");
  note("done");
  stderr.isTTY = wasTTY;
  jest.restoreAllMocks();
  return text;
}

test("progress is shown only on a terminal, and is cleared before anything else", () => {
  expect(written(true)).toBe("\r\x1b[Kparsing\r\x1b[Kdone\n");
  expect(written(false)).toBe("done\n");
});

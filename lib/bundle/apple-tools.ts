// Signing with an identity and notarising, which only Apple's tools on a Mac can do.
import { spawnSync } from "node:child_process";
import { errorCode, UserError } from "../support";

/** Signs with the hardened runtime and a timestamp, as notarisation demands. */
export function codesign(app: string, identity: string, entitlements: string | undefined): void {
  const options = ["--force", "--options", "runtime", "--timestamp", `--sign=${identity}`];
  run("codesign", [...options, ...(entitlements ? ["--entitlements", entitlements] : []), app]);
  run("codesign", ["--verify", "--strict", app]);
}

/** Waits for Apple's verdict on the zip of an app, and staples the ticket to the app. */
export function notarize(app: string, zip: string, profile: string): void {
  const login = `--keychain-profile=${profile}`;
  const answer = run("xcrun", [
    "notarytool",
    "submit",
    zip,
    login,
    "--wait",
    "--output-format=json",
  ]);
  // notarytool exits with 0 on a rejection too.
  const { id = "ID", status = "not understood" } = verdictIn(answer);
  if (status !== "Accepted") {
    throw new UserError(
      `Apple's verdict on the app is: ${status}; \`xcrun notarytool log ${id}\`, with your profile, says why`,
    );
  }
  run("xcrun", ["stapler", "staple", app]);
}

function verdictIn(answer: string): { id?: string; status?: string } {
  try {
    return { ...(JSON.parse(answer) as object) };
  } catch {
    return {};
  }
}

function run(tool: string, args: string[]): string {
  const { error, status, stdout, stderr } = spawnSync(tool, args, {
    encoding: "utf8",
    env: process.env,
  });
  if (errorCode(error) === "ENOENT") {
    throw new UserError(
      `${tool} is not on the PATH; --sign and --notarize need a Mac with \`xcode-select --install\``,
    );
  }
  if (error) throw error;
  if (status !== 0) throw new UserError(`${tool} failed:\n${(stderr || stdout).trimEnd()}`);
  return stdout;
}

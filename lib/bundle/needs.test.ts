import { appWarnings, unbundledWarnings } from ".";

const RECORDER = [{ symbol: "-[AVAudioRecorder record]" }];
const DESCRIBED = { minimum: "12.0", plist: { NSMicrophoneUsageDescription: "To record." } };
const AD_HOC = { isHardened: false };

test("a usage description is asked for until it is there", () => {
  expect(appWarnings(RECORDER, { minimum: "12.0" }, AD_HOC)).toEqual([
    "AVAudioRecorder needs a usage description for the microphone; put NSMicrophoneUsageDescription in --plist",
  ]);
  expect(appWarnings(RECORDER, DESCRIBED, AD_HOC)).toEqual([]);
});

test("an entitlement is asked for only where macOS checks it", () => {
  const audio = "com.apple.security.device.audio-input";
  const hardened = { isHardened: true };
  expect(appWarnings(RECORDER, DESCRIBED, hardened)).toEqual([expect.stringContaining(audio)]);
  expect(
    appWarnings(RECORDER, { ...DESCRIBED, entitlements: { [audio]: true } }, hardened),
  ).toEqual([]);

  const web = [{ symbol: "WKWebView" }];
  const entitlements = { "com.apple.security.app-sandbox": true };
  expect(appWarnings(web, DESCRIBED, hardened)).toEqual([]);
  expect(appWarnings(web, { ...DESCRIBED, entitlements }, AD_HOC)).toEqual([
    expect.stringContaining("network.client"),
  ]);
});

test("API that is newer than the minimum is named, the newest first", () => {
  const uses = [
    { symbol: "Old", introduced: "10.15" },
    { symbol: "Newer", introduced: "12.3" },
    { symbol: "Newest", introduced: "12.10" },
  ];
  expect(appWarnings(uses, DESCRIBED, AD_HOC)).toEqual([
    expect.stringMatching(/: Newest \(12\.10\), Newer \(12\.3\); give --min-macos 12\.10,/),
  ]);
  expect(appWarnings(uses, { minimum: "13" }, AD_HOC)).toEqual([]);
});

test("a bare executable is warned of what needs a bundle", () => {
  expect(unbundledWarnings(RECORDER)).toEqual([]);
  expect(unbundledWarnings([{ symbol: "UNUserNotificationCenter" }])).toEqual([
    expect.stringContaining("objcgo bundle"),
  ]);
});

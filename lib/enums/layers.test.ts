import { scratchFolder } from "../support/testing/scratch";
import { loadEnumValues } from ".";

const builtIn = scratchFolder({ kit: "Center 2\nBelow -1\n", kit_arm64: "Center 1\n" });
const load = (user: Record<string, string>) =>
  Object.fromEntries(loadEnumValues([scratchFolder(user), builtIn, "/no/such/folder"], "kit"));

test("applies the arm64 overrides", () => {
  expect(load({})).toEqual({
    Center: { amd64: "2", arm64: "1" },
    Below: { amd64: "-1", arm64: "-1" },
  });
});

test("the upper layer wins name by name, on both architectures", () => {
  expect(load({ kit: "Center 7" })).toEqual({
    Center: { amd64: "7", arm64: "7" },
    Below: { amd64: "-1", arm64: "-1" },
  });
});

test("repeating the amd64 value keeps a lower override, unless that is overridden too", () => {
  expect(load({ kit: "Center 0x2" }).Center).toEqual({ amd64: "0x2", arm64: "1" });
  expect(load({ kit: "Center 2", kit_arm64: "Center 2" }).Center?.arm64).toBe("2");
});

test("an override needs no base file", () => {
  expect(load({ kit_arm64: "Below 5\nNew 6" })).toMatchObject({
    Below: { amd64: "-1", arm64: "5" },
    New: { amd64: "6", arm64: "6" },
  });
});

import { packSystems, unpackSystems } from "./systems";

test("availability on other systems survives packing", () => {
  const packed = packSystems([
    { Name: "iOS", IntroducedAt: "2.0", DeprecatedAt: "13.0" },
    { Name: "Mac Catalyst", IntroducedAt: "13.1", Deprecated: true },
    { Name: "tvOS" },
    { Name: "watch,OS:", IntroducedAt: "2.0\n" },
  ]);
  expect(unpackSystems(packed)).toEqual([
    { system: "iOS", introduced: "2.0", deprecated: "13.0" },
    { system: "Mac Catalyst", introduced: "13.1", deprecated: "" },
    { system: "tvOS" },
    { system: "watchOS", introduced: "2.0" },
  ]);
  expect(unpackSystems(packSystems([]))).toEqual([]);
});

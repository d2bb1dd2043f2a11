import type { SymbolKind } from "../symbols/record";
import { inferPrefixes } from "./prefixes";

test.each<[SymbolKind, string, string[]]>([
  ["Class", "NSURL NSURLSession NSURLTask NSURLCache NSArray", ["NS"]],
  [
    "Function",
    "CMIOObjectShow CMIOStreamCopy CMIODeviceStart CMIOStreamStop CMIODeviceStop CMIOObjectHas CMTime",
    ["CMIO"],
  ],
  ["Class", "IKImageView IKSlideshow IKScanner QCView QCRenderer", ["IK", "QC"]],
  ["Function", "nw_path_copy nw_path_create nw_release", ["nw_"]],
  ["Function", "ColorSyncProfileCreate ColorSyncDeviceCopy", ["ColorSync"]],
  ["Constant", "kXYFirst kXYSecond", ["XY"]],
  ["Class", "Apple Pear Plum Fig Lime Date Kiwi XYQuince", []],
  ["Type", "CSSM_DATA CSSM_KEY", []],
])("%s names %s have the prefixes %j", (Kind, names, prefixes) => {
  const symbols = names.split(" ").map((Name) => ({ Name, Kind }));
  expect(inferPrefixes(symbols, "ColorSync")).toEqual(prefixes);
});

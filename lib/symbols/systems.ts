import type { PlatformRecord } from "./record";

export interface SystemAvailability {
  /** As Apple writes it: `iOS`, `Mac Catalyst`. */
  system: string;
  introduced?: string;
  /** The version that deprecated it, or empty where that is not recorded. */
  deprecated?: string;
}

/**
 * `iOS:2.0:13.0,tvOS:9.0`. As objects these lists would be half of every slice and model, though a
 * database has few distinct ones.
 */
export function packSystems(platforms: readonly PlatformRecord[]): string {
  const plain = (text = ""): string => text.replace(/[^\w .]/g, "");
  const pack = ({ Name, IntroducedAt, Deprecated, DeprecatedAt }: PlatformRecord): string =>
    [Name, IntroducedAt, ...(Deprecated || DeprecatedAt ? [DeprecatedAt] : [])]
      .map(plain)
      .join(":");
  return platforms.map(pack).join(",");
}

const unpacked = new Map<string, readonly SystemAvailability[]>([["", []]]);

export function unpackSystems(packed = ""): readonly SystemAvailability[] {
  let systems = unpacked.get(packed);
  if (!systems) unpacked.set(packed, (systems = packed.split(",").map(unpack)));
  return systems;
}

function unpack(text: string): SystemAvailability {
  const [system = "", introduced, deprecated] = text.split(":");
  return {
    system,
    ...(introduced ? { introduced } : {}),
    ...(deprecated === undefined ? {} : { deprecated }),
  };
}

// Reads a stream from the scene, for both its picture and its captions.
import type { Address } from "../../../lib/trace/cells.ts";
import { BYTE_GROUP, Meaning } from "../../../lib/trace/stream-cells.ts";
import type { Scene } from "../../timeline/scene.ts";

export function meaningOf(group: Address, scene: Scene): keyof typeof Meaning {
  const meaning = scene.read(group + BYTE_GROUP.meaning);
  return (
    (Object.keys(Meaning) as (keyof typeof Meaning)[]).find((name) => Meaning[name] === meaning) ?? "given"
  );
}

/** Some bytes of a group, as pairs of digits. Of a long group only the first were recorded. */
export function hexOf(group: Address, scene: Scene, from: number, count: number): string {
  const digits = scene.textAt(group + BYTE_GROUP.hex);
  return Array.from(
    { length: count },
    (_, index) => digits.slice(2 * (from + index), 2 * (from + index + 1)) || "··",
  ).join(" ");
}

// The steps that long runs consist of, unpacked by object literals. Adding the fields by name, as `packing.ts` does
// for all others, takes several times as long. The test of the packing holds each of these to `STEP_FIELDS`.
import type { Step, StepKind } from "./step.ts";

export function commonStep(kind: StepKind, w: Int32Array, at: number): Step | undefined {
  switch (kind) {
    case "statement":
      return { kind, site: w[at] };
    case "result":
      return { kind, value: w[at] };
    case "hash":
      return { kind, block: w[at], key: w[at + 1], hash: w[at + 2], bucket: w[at + 3], again: w[at + 4] };
    case "compare":
      return { kind, block: w[at], node: w[at + 1], key: w[at + 2], hash: w[at + 3], equal: w[at + 4] };
    case "miss":
      return { kind, block: w[at], key: w[at + 1], bucket: w[at + 2] };
    case "link":
      return { kind, block: w[at], node: w[at + 1], ahead: w[at + 2] };
    case "relink":
      return { kind, block: w[at], node: w[at + 1], from: w[at + 2], depth: w[at + 3], moved: w[at + 4] };
    case "home":
      return {
        kind,
        block: w[at],
        key: w[at + 1],
        home: w[at + 2],
        high: w[at + 3],
        low: w[at + 4],
        again: w[at + 5],
      };
    case "probe":
      return { kind, block: w[at], key: w[at + 1], home: w[at + 2], node: w[at + 3], equal: w[at + 4] };
    case "freeBucket":
      return { kind, block: w[at], key: w[at + 1], home: w[at + 2], bucket: w[at + 3] };
    case "place":
      return { kind, block: w[at], node: w[at + 1] };
    case "reinsert":
      return { kind, block: w[at], node: w[at + 1], from: w[at + 2], moved: w[at + 3] };
    case "descend":
      return {
        kind,
        block: w[at],
        node: w[at + 1],
        key: w[at + 2],
        bound: w[at + 3],
        side: w[at + 4],
        candidate: w[at + 5],
      };
    case "putItem":
      return { kind, block: w[at], node: w[at + 1], index: w[at + 2], atFront: w[at + 3] };
    case "moveItem":
      return { kind, block: w[at], node: w[at + 1], from: w[at + 2], moved: w[at + 3] };
    case "reachItem":
      return { kind, block: w[at], node: w[at + 1], index: w[at + 2] };
    case "shiftItem":
      return { kind, block: w[at], node: w[at + 1], from: w[at + 2], reason: w[at + 3] };
    case "copyNode":
      return {
        kind,
        block: w[at],
        node: w[at + 1],
        original: w[at + 2],
        originalNode: w[at + 3],
        placedAnew: w[at + 4],
      };
    case "visit":
      return { kind, block: w[at], node: w[at + 1] };
    case "point":
      return { kind, pointer: w[at], block: w[at + 1], node: w[at + 2] };
    case "compareItems":
      return { kind, block: w[at], node: w[at + 1], other: w[at + 2], less: w[at + 3] };
    default:
      return undefined;
  }
}

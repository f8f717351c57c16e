// The hash that a step works with, and a form of it that can be reduced by hand.
import { ENTITY, Kind, type Address } from "../../lib/trace/cells.ts";
import { BUCKETS, CHAINED, CHAIN_NODE } from "../../lib/trace/chained-cells.ts";
import { PROBING, TABLE } from "../../lib/trace/probing-cells.ts";
import { RULES, SLOTS, SLOTTED } from "../../lib/trace/textbook-cells.ts";
import type { Scene } from "../timeline/scene.ts";
import { signed } from "../timeline/signed.ts";
import type { Step } from "../timeline/step.ts";
import type { BucketForm } from "./question.ts";

/** A hash up to so many times the number of buckets is reduced in the head. */
const EASY_QUOTIENT = 30n;
/** How many more of a hash's bits are given than pick the bucket, at the least. */
const SPARE_BITS = 3;

export interface Table extends BucketForm {
  /** Of a textbook table. */
  readonly rules: Address;
  readonly kind: number;
}

export function tableOf(block: Address, scene: Scene): Table {
  const kind = scene.read(block + ENTITY.kind);
  if (kind === Kind.slotTable) {
    const table = scene.read(block + SLOTTED.slots);
    return {
      kind,
      table,
      count: scene.read(table + SLOTS.count),
      noun: "slot",
      rules: scene.read(block + SLOTTED.rules),
    };
  }
  const probes = kind === Kind.probingTable;
  const table = scene.read(block + (probes ? PROBING.buckets : CHAINED.buckets));
  const count = scene.read(table + (probes ? TABLE.count : BUCKETS.count));
  return { kind, table, count, noun: "bucket", rules: probes ? 0 : scene.read(block + CHAINED.rules) };
}

/** The hash by which a step finds a key's home, if it does. `scene` is at that step. */
export function hashIn(step: Step, scene: Scene): bigint | undefined {
  if (step.kind === "home") return (BigInt(step.high >>> 0) << 32n) | BigInt(step.low >>> 0);
  if (
    step.kind !== "hash" &&
    step.kind !== "hashAgain" &&
    step.kind !== "hashToSlot" &&
    step.kind !== "relink"
  )
    return undefined;
  const { rules } = tableOf(step.block, scene);
  if (rules) {
    const digits = step.kind === "relink" ? "" : scene.textAt(rules + RULES.hash);
    return /^-?\d+$/.test(digits) ? BigInt(digits) : undefined;
  }
  if (step.kind === "relink") return BigInt(scene.read(step.node + CHAIN_NODE.hash) >>> 0);
  return step.kind === "hash" ? BigInt(step.hash >>> 0) : undefined;
}

/** Such a hash is the home itself, so it leaves nothing to work out. */
export function isOwnHome(hash: bigint, { count }: Table): boolean {
  return hash >= 0n && hash < BigInt(count);
}

/** A large hash comes with a small number that has the same home, and never is that home. */
export function workable(hash: bigint, table: Table): string {
  const [text, count] = [signed(hash), BigInt(table.count)];
  if (count < 2n || isOwnHome(hash, table)) return text;
  if (table.kind === Kind.probingTable) {
    let bits = Math.log2(table.count) + SPARE_BITS;
    while (BigInt.asUintN(bits, hash) < count) bits++;
    const low = BigInt.asUintN(bits, hash);
    if (low === hash && low / count <= EASY_QUOTIENT) return text;
    if (low / count <= EASY_QUOTIENT) return `${text}, whose last ${bits} bits make ${low}`;
  }
  const quotient = (hash < 0n ? -hash : hash) / count;
  if (quotient <= EASY_QUOTIENT) return text;
  const home = ((hash % count) + count) % count;
  return `${text}, which leaves the same remainder as ${home + count * (2n + (quotient % 7n))}`;
}

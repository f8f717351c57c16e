// What the captions of chaining and of probing in a textbook table have in common.
import type { Address } from "../../lib/trace/cells.ts";
import { Resize } from "../../lib/trace/steps.ts";
import { RULES } from "../../lib/trace/textbook-cells.ts";
import { signed } from "../timeline/signed.ts";
import { listing, type Line } from "./listing.ts";
import { plural, type Narration, type Voice } from "./voice.ts";

export const CREATE = listing("new HashTable(options):", {
  create: "keep the hash function and the collision rule",
  allocate: "allocate an empty array of the given size",
});

export const REHASH = listing("rehash(size):", {
  allocate: "allocate an empty array of that size",
  hash: "for each key, by old index: hash it again",
  place: "  find its place, as an insert would",
  move: "  move it there",
  abandon: "  if that fails: keep the old array, and stop",
  drop: "free the old array",
});

/** The latest result of one of the user's two functions. */
export function resultOf(name: "hash" | "step", rules: Address, voice: Voice): string {
  return signed(voice.label(voice.scene.read(rules + RULES[name])));
}

/** How the latest hash comes to be `index`, as a sentence or two. */
export function reduction(key: string, rules: Address, count: number, index: number, voice: Voice): string {
  const hash = resultOf("hash", rules, voice);
  const aside = hash.startsWith("−") ? " As in mathematics, a remainder is never negative." : "";
  return `hash(${key}) = ${hash}, and ${hash} mod ${count} = ${index}.${aside}`;
}

export function load(keys: number, count: number): string {
  const rounded = (keys / count).toFixed(2);
  return `${keys} / ${count} ${(100 * keys) % count === 0 ? "=" : "≈"} ${rounded}`;
}

export function growthRule(rules: Address, voice: Voice): string {
  const limit = voice.scene.textAt(rules + RULES.maxLoad);
  return limit
    ? `It will grow when a key would take the load above ${limit}.`
    : "Without maxLoad it never grows by itself.";
}

/** Why a table of `had` buckets or slots is about to be rehashed. `grow` is the line of its insert. */
export function whyRehash(
  { block, reason, count }: { block: Address; reason: number; count: number },
  table: { rules: Address; had: number; noun: string; grow: Line },
  voice: Voice,
): Narration {
  const { rules, had, noun } = table;
  const change = `from ${had} to ${plural(count, noun)}`;
  if (reason === Resize.grow) {
    return {
      title: `The load would be too high: grow ${change}`,
      reason: `The new key would make it ${load(voice.size(block) + 1, had)}, which is above the maxLoad of ${voice.scene.textAt(rules + RULES.maxLoad)}.`,
      line: table.grow,
    };
  }
  return {
    title: count === had ? `Rehash into a fresh array of ${plural(count, noun)}` : `Rehash ${change}`,
    reason: `The snippet asks for it. The table has ${plural(voice.size(block), "key")} to place again.`,
    line: REHASH.allocate,
  };
}

// The sentences and pseudocode of a textbook table that probes.
import type { Address } from "../../lib/trace/cells.ts";
import {
  Collisions,
  DeadEnd,
  Holds,
  RULES,
  SLOTS,
  SLOTTED,
  SLOT_NODE,
} from "../../lib/trace/textbook-cells.ts";
import type { TEXTBOOK_STEPS } from "../../lib/trace/textbook-steps.ts";
import { heldIn, offsetOf, ruleName } from "../timeline/slot-reading.ts";
import { listing, type Line } from "./listing.ts";
import type { Ordering } from "./orderings.ts";
import { CREATE, REHASH, growthRule, load, reduction, resultOf, whyRehash } from "./textbook-words.ts";
import { plural, type Narrators, type Voice } from "./voice.ts";

type SearchLines = Record<"hash" | "probe" | "found" | "tombstone" | "empty" | "end", Line>;

interface Listings {
  readonly insert: SearchLines & Record<"grow" | "fill", Line>;
  readonly remove: SearchLines;
  readonly find: SearchLines;
}

function listingsFor(hash: string, offset: string): Listings {
  const start = { hash, probe: `for i = 0, 1, …: look at (h + ${offset}) mod size` };
  const rest = {
    tombstone: "  a tombstone or another key: go on",
    empty: "  an empty slot: the key is missing",
    end: "no slot left to try: the key is missing",
  };
  const insert = listing("insert(key, value):", {
    ...start,
    found: "  the key: set its value, and stop",
    tombstone: "  a tombstone: note the first, and go on",
    empty: "  an empty slot, or no slot left: the key is new",
    grow: "if the load would pass maxLoad: rehash",
    fill: "use the noted tombstone, or else the empty slot",
  });
  return {
    insert: { ...insert, end: insert.empty },
    remove: listing("remove(key):", { ...start, found: "  the key: leave a tombstone, and stop", ...rest }),
    find: listing("look up(key):", { ...start, found: "  the key: found", ...rest }),
  };
}

const HOME = "h = hash(key) mod size";
const LINEAR = listingsFor(HOME, "i");
const LISTINGS = new Map<number, Listings>([
  [Collisions.quadratic, listingsFor(HOME, "c1·i + c2·i²")],
  [Collisions.double, listingsFor(`${HOME}; s = step(key)`, "i·s")],
]);

function rulesOf(block: Address, { scene }: Voice): Address {
  return scene.read(block + SLOTTED.rules);
}

function listingsOf(block: Address, voice: Voice): Listings {
  return LISTINGS.get(voice.scene.read(rulesOf(block, voice) + RULES.collisions)) ?? LINEAR;
}

export function slotInsertion(block: Address, voice: Voice): Listings["insert"] {
  return listingsOf(block, voice).insert;
}

function countOf(block: Address, { scene }: Voice): number {
  return scene.read(scene.read(block + SLOTTED.slots) + SLOTS.count);
}

function isRehashing(block: Address, { scene }: Voice): boolean {
  return scene.read(block + SLOTTED.oldSlots) !== 0;
}

function lineOf(name: keyof SearchLines, block: Address, voice: Voice): Line {
  if (isRehashing(block, voice)) return name === "hash" ? REHASH.hash : REHASH.place;
  const { method } = voice;
  return listingsOf(block, voice)[method === "insert" || method === "remove" ? method : "find"][name];
}

/** The first tombstone that the search has passed, or -1. */
function notedTombstone(block: Address, { scene }: Voice): number {
  return scene.read(block + SLOTTED.tombstone) - 1;
}

/** Such as `Probe i = 2: (4 + 2 × 3) mod 11 = 10`. The first probe comes before the step is known. */
function probeSum(
  { block, slot, turn }: { block: Address; slot: number; turn: number },
  voice: Voice,
): string {
  if (turn === 0) return `Probe i = 0: the home slot, ${slot}`;
  const rules = rulesOf(block, voice);
  const offset = offsetOf(voice.scene, rules, String(turn), resultOf("step", rules, voice));
  return `Probe i = ${turn}: (${voice.scene.read(block + SLOTTED.home)} ${offset}) mod ${countOf(block, voice)} = ${slot}`;
}

function atEmptySlot(block: Address, key: string, voice: Voice): string {
  if (isRehashing(block, voice)) return `so ${key} can go there.`;
  if (voice.method !== "insert")
    return `so ${key} is not in the table: an insert would not have gone past it.`;
  const tombstone = notedTombstone(block, voice);
  return tombstone < 0
    ? `so ${key} is a new key, and the search ends.`
    : `so ${key} is a new key. Only now is it safe to reuse the tombstone in slot ${tombstone}.`;
}

export const SLOT_ORDER: Ordering = {
  whyHere: (node, voice) =>
    `It is in slot ${voice.scene.read(node + SLOT_NODE.slot)}. The table is read slot by slot, not in the order of insertion.`,
};

export const SLOT_NARRATORS: Narrators<Exclude<keyof typeof TEXTBOOK_STEPS, "hashAgain">> = {
  firstSlots({ block }, voice) {
    const [rules, count] = [rulesOf(block, voice), countOf(block, voice)];
    return {
      title: `Allocate ${plural(count, "slot")}, for ${ruleName(voice.scene, rules)}`,
      reason: `A key with the home slot h tries (h ${offsetOf(voice.scene, rules, "i", "step")}) mod ${count} for i = 0, 1, 2 and so on. ${growthRule(rules, voice)}`,
      line: CREATE.allocate,
    };
  },

  hashToSlot: ({ block, key, slot }, voice) => ({
    title: `The ${isRehashing(block, voice) ? "new " : ""}home of ${voice.label(key)} is slot ${slot}`,
    reason: reduction(voice.label(key), rulesOf(block, voice), countOf(block, voice), slot, voice),
    line: lineOf("hash", block, voice),
  }),

  hashToStep({ block, key }, voice) {
    const step = resultOf("step", rulesOf(block, voice), voice);
    return {
      title: `The step of ${voice.label(key)} is ${step}`,
      reason: `The search must go on, so the second function is needed: step(${voice.label(key)}) = ${step}. Each further probe adds that much.`,
      line: lineOf("hash", block, voice),
    };
  },

  probeKey(step, voice) {
    const { block, node, key, slot, turn, equal } = step;
    return {
      title: probeSum(step, voice),
      reason: equal
        ? `Slot ${slot} holds ${voice.key(node)}: found, with ${plural(turn + 1, "probe")}.`
        : `Slot ${slot} holds ${voice.key(node)}, not ${voice.label(key)}. ${voice.oddness(node, key)}That is a collision, so the search cannot end here.`,
      line: lineOf(equal ? "found" : "probe", block, voice),
    };
  },

  probeSlot(step, voice) {
    const { block, slot, holds } = step;
    const [title, key] = [probeSum(step, voice), voice.label(step.key)];
    if (holds === Holds.nothing)
      return {
        title,
        reason: `Slot ${slot} is empty, ${atEmptySlot(block, key, voice)}`,
        line: lineOf("empty", block, voice),
      };
    if (holds === Holds.otherKey) {
      const other = voice.key(heldIn(voice.scene, voice.scene.read(block + SLOTTED.slots), slot));
      const reason = `Slot ${slot} is taken by ${other}. A rehash need not compare the two, since all its keys differ.`;
      return { title, reason, line: REHASH.place };
    }
    const isNoted = voice.method === "insert" && notedTombstone(block, voice) === slot;
    return {
      title,
      reason: `Slot ${slot} holds a tombstone. ${key} may lie beyond it, so the search goes on.${isNoted ? " If the key is new, it can have this slot." : ""}`,
      line: lineOf("tombstone", block, voice),
    };
  },

  endProbes({ block, key, probes, end }, voice) {
    const count = countOf(block, voice);
    const [title, why] =
      end === DeadEnd.allSlots
        ? ["Every slot has been tried", "None is empty"]
        : end === DeadEnd.zeroStep
          ? ["The probes cannot move", `The step is 0 mod ${count}, so each would look at the same slot`]
          : [
              "The probes go round in a cycle",
              `After ${plural(probes, "probe")} they have missed some of the ${count} slots and met no empty one`,
            ];
    const tombstone = notedTombstone(block, voice);
    const place =
      tombstone < 0
        ? "has no place in this array"
        : `is new, and can have the tombstone in slot ${tombstone}`;
    const needsPlace = voice.method === "insert" || isRehashing(block, voice);
    return {
      title,
      reason: `${why}. So ${voice.label(key)} ${needsPlace ? place : "is not in the table"}.`,
      line: lineOf("end", block, voice),
    };
  },

  fillSlot: ({ block, node, slot, probes, reused }, voice) => ({
    title: `Put ${voice.key(node)} in slot ${slot}${reused ? ", in place of the tombstone" : ""}`,
    reason: `That took ${plural(probes, "probe")}. The load is now ${load(voice.size(block), countOf(block, voice))}.`,
    line: slotInsertion(block, voice).fill,
  }),

  leaveTombstone: ({ block, node, slot }, voice) => ({
    title: `Remove ${voice.key(node)}, and leave a tombstone in slot ${slot}`,
    reason: `An empty slot would end the search for any key that once probed past this one. That leaves ${plural(voice.size(block), "key")}.`,
    line: listingsOf(block, voice).remove.found,
  }),

  mustRehashSlots(step, voice) {
    const [rules, had] = [rulesOf(step.block, voice), countOf(step.block, voice)];
    return whyRehash(step, { rules, had, noun: "slot", grow: slotInsertion(step.block, voice).grow }, voice);
  },

  newSlots: ({ block }, voice) => ({
    title: `Allocate ${plural(countOf(block, voice), "new slot")}`,
    reason: `A key's home is now its hash mod ${countOf(block, voice)}. Each key is placed again, from old slot 0 on.`,
    line: REHASH.allocate,
  }),

  moveToSlot({ block, node, from, slot, moved }, voice) {
    const home = voice.scene.read(block + SLOTTED.home);
    return {
      title: `Move ${voice.key(node)} from old slot ${from} to new slot ${slot}`,
      reason: `Key ${moved} of ${voice.size(block)}. ${slot === home ? "Its new home was free." : `Its new home, slot ${home}, was taken.`}`,
      line: REHASH.move,
    };
  },

  dropSlots({ block, slots }, voice) {
    const [count, tombstones] = [SLOTS.count, SLOTS.tombstones].map((cell) => voice.scene.read(slots + cell));
    return {
      title: `Free the ${plural(count, "old slot")}`,
      reason: `Every key has its new place, and the load is ${load(voice.size(block), countOf(block, voice))}.${tombstones ? ` The rehash has cleared ${plural(tombstones, "tombstone")}.` : ""}`,
      line: REHASH.drop,
    };
  },

  abandonSlots: ({ block }, voice) => ({
    title: "The rehash fails, and is undone",
    reason: `A key could not be placed. The new array is freed, and the table keeps its ${plural(countOf(block, voice), "slot")} as they were.`,
    line: REHASH.abandon,
  }),
};

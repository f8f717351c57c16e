// The words of "which bucket" and "will it grow".
import { ARRAY, STORAGE } from "../../lib/trace/array-cells.ts";
import { ENTITY, Kind, type Address } from "../../lib/trace/cells.ts";
import { BUCKETS, CHAINED, CHAIN_NODE } from "../../lib/trace/chained-cells.ts";
import { PROBING, TABLE } from "../../lib/trace/probing-cells.ts";
import { RULES, SLOTS, SLOTTED } from "../../lib/trace/textbook-cells.ts";
import { load, resultOf } from "../narration/textbook-words.ts";
import { plural, type Voice } from "../narration/voice.ts";
import { offsetOf, ruleName } from "../timeline/slot-reading.ts";
import { bucketChoice, yesOrNo, type BucketForm, type Occasion, type Wording } from "./question.ts";
import { callText, type Voices } from "./voices.ts";

/** A hash up to so many times the number of buckets is reduced in the head. */
const EASY_QUOTIENT = 30;
/** How many more of a hash's bits are given than pick the bucket. */
const SPARE_BITS = 3;

interface Table extends BucketForm {
  /** Of a textbook table. */
  readonly rules: Address;
  readonly kind: number;
}

function tableOf(block: Address, { scene }: Voice): Table {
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

/** A large hash comes with the long part of the division done. */
function eased(hash: number, count: number): string {
  const quotient = Math.floor(hash / count);
  if (!Number.isSafeInteger(hash) || quotient <= EASY_QUOTIENT) return "";
  const done = quotient - 2 - (quotient % 7);
  return `, which is ${count} × ${done} + ${hash - count * done}`;
}

export function askBucket({ block, reveal }: Occasion, voices: Voices): Wording | undefined {
  const voice = voices.at(reveal);
  const { step } = voice.playhead;
  const form = tableOf(block, voice);
  const { count, noun, rules } = form;
  const places = `There are ${plural(count, noun)}.`;
  const ask = (prompt: string, given: string, index: number): Wording | undefined =>
    count > 1 ? { prompt, given, form, answer: bucketChoice(form, index) } : undefined;
  const hashIs = (hash: number): string => {
    const text = rules ? resultOf("hash", rules, voice) : String(hash >>> 0);
    return `Its hash is ${text}${eased(Number(text), count)}. ${places}`;
  };
  switch (step?.kind) {
    case "hash":
      return ask(
        `Which bucket does ${voice.label(step.key)} belong in${step.again ? " now" : ""}?`,
        hashIs(step.hash),
        step.bucket,
      );
    case "hashAgain":
      return ask(`Which new bucket does ${voice.key(step.node)} move to?`, hashIs(0), step.bucket);
    case "relink": {
      const [hash, bucket] = [CHAIN_NODE.hash, CHAIN_NODE.bucket].map((cell) =>
        voice.scene.read(step.node + cell),
      );
      return ask(`Which new bucket does ${voice.key(step.node)} move to?`, hashIs(hash), bucket);
    }
    case "hashToSlot":
      return ask(
        `Which ${step.node ? "new " : ""}slot is the home of ${voice.label(step.key)}?`,
        hashIs(0),
        step.slot,
      );
    case "home": {
      const hash = (BigInt(step.high >>> 0) << 32n) | BigInt(step.low >>> 0);
      const bits = Math.log2(count) + SPARE_BITS;
      const given =
        hash < 1n << BigInt(bits)
          ? `Its hash is ${hash}. ${places}`
          : `Its hash is ${hash}, whose last ${bits} bits make ${BigInt.asUintN(bits, hash)}. ${places} That is a power of two, so the higher bits do not matter.`;
      return ask(
        `Which bucket is the home of ${voice.label(step.key)}${step.again ? " now" : ""}?`,
        given,
        step.home,
      );
    }
    case "probeKey":
    case "probeSlot": {
      const offset = offsetOf(voice.scene, rules, "i", resultOf("step", rules, voice));
      const given = `With ${ruleName(voice.scene, rules)}, probe i looks at (home ${offset}) mod ${count}. The home is slot ${voice.scene.read(block + SLOTTED.home)}, and i is now ${step.turn}.`;
      return ask(`Which slot does ${voice.label(step.key)} try next?`, given, step.slot);
    }
    default:
      return undefined;
  }
}

/** A table's rule for growing, and why `keys` keys and one more stay within it. */
function ruleOf({ kind, count, rules }: Table, keys: number, voice: Voice): [rule: string, why: string] {
  if (rules) {
    const limit = voice.scene.textAt(rules + RULES.maxLoad);
    return [
      `Its maxLoad is ${limit}.`,
      `The new key makes the load ${load(keys + 1, count)}, which is not above ${limit}.`,
    ];
  }
  if (kind === Kind.probingTable)
    return [
      "Qt 6 never fills more than half of its buckets.",
      `The new key makes ${keys + 1}, and half of ${count} is ${count / 2}, so there is room.`,
    ];
  if (voice.typeOf(voice.receiver).startsWith("TMultiHash"))
    return [
      "A TMultiHash grows once it is a third full.",
      `3 × ${keys} = ${3 * keys} is less than ${count}, so it is not a third full yet.`,
    ];
  return [
    "Qt 5 never has more items than buckets.",
    `The new item makes ${keys + 1}, which is no more than the ${count} buckets, so there is room.`,
  ];
}

export function askGrowth(occasion: Occasion, voices: Voices): Wording {
  const { block, at, reveal, happens } = occasion;
  if (voices.at(at).scene.read(block + ENTITY.kind) === Kind.array) return askArrayGrowth(occasion, voices);
  const before = voices.at(at);
  const table = tableOf(block, before);
  const keys =
    table.kind === Kind.probingTable ? before.scene.read(block + PROBING.keys) : before.size(block);
  const [rule, why] = ruleOf(table, keys, voices.at(reveal));
  return {
    prompt: "A new key is coming. Will the table grow?",
    given: `It holds ${plural(keys, "key")} in ${plural(table.count, table.noun)}. ${rule}`,
    ...yesOrNo(happens),
    why: happens ? undefined : why,
  };
}

function askArrayGrowth({ block, at, reveal, happens }: Occasion, voices: Voices): Wording {
  const before = voices.at(at);
  const [size, front] = [before.size(block), before.scene.read(block + ARRAY.offset)];
  const capacity = before.scene.read(before.scene.read(block + ARRAY.storage) + STORAGE.capacity);
  const free = front > 0 ? ` Free in front: ${front}. Free at the end: ${capacity - size - front}.` : "";
  const voice = voices.at(reveal);
  const slides = voice.playhead.step?.kind === "mustSlide";
  const sliding = " If one end lacks room, a QList slides its items only while it has many slots to spare.";
  return {
    prompt: `Will ${callText(voice)} make the array grow?`,
    given: `It holds ${plural(size, "item")} in ${plural(capacity, "slot")}.${free}${/^Q(List|Queue|Stack)/.test(voice.typeOf(voice.receiver)) && (front > 0 || /prepend|push_front/.test(voice.method)) ? sliding : ""}`,
    ...yesOrNo(happens),
    why:
      happens || slides
        ? undefined
        : `${size} of its ${capacity} slots were in use, so there was room, and nothing is allocated.`,
  };
}

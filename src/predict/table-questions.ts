// The words of "which bucket" and "will it grow".
import { ARRAY, STORAGE } from "../../lib/trace/array-cells.ts";
import { ENTITY, Kind } from "../../lib/trace/cells.ts";
import { CHAIN_NODE } from "../../lib/trace/chained-cells.ts";
import { PROBING } from "../../lib/trace/probing-cells.ts";
import { RULES, SLOTTED } from "../../lib/trace/textbook-cells.ts";
import { load, resultOf } from "../narration/textbook-words.ts";
import { plural, type Voice } from "../narration/voice.ts";
import { offsetOf, ruleName } from "../timeline/slot-reading.ts";
import { hashIn, tableOf, workable, type Table } from "./hashing.ts";
import { bucketChoice, yesOrNo, type Occasion, type Wording } from "./question.ts";
import { callText, type Voices } from "./voices.ts";

export function askBucket({ block, reveal }: Occasion, voices: Voices): Wording | undefined {
  const voice = voices.at(reveal);
  const { step } = voice.playhead;
  const form = tableOf(block, voice.scene);
  const { count, noun, rules } = form;
  const ask = (prompt: string, given: string, index: number): Wording | undefined =>
    count > 1 ? { prompt, given, form, answer: bucketChoice(form, index) } : undefined;
  const askHome = (prompt: string, index: number): Wording | undefined => {
    const hash = step && hashIn(step, voice.scene);
    if (hash === undefined) return undefined;
    const text = workable(hash, form);
    const aside = text.includes("bits") ? " That is a power of two, so the higher bits do not matter." : "";
    return ask(prompt, `Its hash is ${text}. There are ${plural(count, noun)}.${aside}`, index);
  };
  switch (step?.kind) {
    case "hash":
      return askHome(
        `Which bucket does ${voice.label(step.key)} belong in${step.again ? " now" : ""}?`,
        step.bucket,
      );
    case "hashAgain":
      return askHome(`Which new bucket does ${voice.key(step.node)} move to?`, step.bucket);
    case "relink":
      return askHome(
        `Which new bucket does ${voice.key(step.node)} move to?`,
        voice.scene.read(step.node + CHAIN_NODE.bucket),
      );
    case "hashToSlot":
      return askHome(
        `Which ${step.node ? "new " : ""}slot is the home of ${voice.label(step.key)}?`,
        step.slot,
      );
    case "home":
      return askHome(
        `Which bucket is the home of ${voice.label(step.key)}${step.again ? " now" : ""}?`,
        step.home,
      );
    case "probeKey":
    case "probeSlot": {
      // The hint names the home.
      if (step.slot === voice.scene.read(block + SLOTTED.home)) return undefined;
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
  const table = tableOf(block, before.scene);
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

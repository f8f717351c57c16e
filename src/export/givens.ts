// What a worksheet's question has to tell, so that it can be answered with a pencil.
import { ENTITY, Kind, type Address } from "../../lib/trace/cells.ts";
import { CHAIN_NODE } from "../../lib/trace/chained-cells.ts";
import { PROBED_NODE } from "../../lib/trace/probing-cells.ts";
import { resultOf } from "../narration/textbook-words.ts";
import { plural, type Voice } from "../narration/voice.ts";
import { hashIn, tableOf, workable } from "../predict/hashing.ts";
import { Voices } from "../predict/voices.ts";
import { stepFrom } from "../timeline/navigation.ts";
import type { Run } from "../timeline/run.ts";
import type { Step, StepKind } from "../timeline/step.ts";

const MOST_FACTS = 80;
/** The steps that leave every container as it was. */
const LOOKING = new Set<StepKind | undefined>([
  ...(["statement", "result", "print", "bind", "unbind", "finish", "fail", "point"] as const),
  ...([
    "visit",
    "reachEnd",
    "reachItem",
    "compareValue",
    "compareNext",
    "compareItems",
    "compareBound",
  ] as const),
  ...(["hash", "compare", "miss", "home", "probe", "wrap", "freeBucket", "olderValue"] as const),
  ...(["hashToSlot", "hashToStep", "probeKey", "probeSlot", "endProbes"] as const),
  ...([
    "descend",
    "checkCandidate",
    "bound",
    "checkHint",
    "beginAlgorithm",
    "endAlgorithm",
    "choosePart",
  ] as const),
]);
const HASHING = new Set<StepKind | undefined>([
  ...(["hash", "home", "hashToSlot", "hashToStep", "hashAgain"] as const),
  ...(["relink", "reinsert", "shiftBack", "stay", "copyNode"] as const),
]);

/** Where things stand before the call that is complete at `end`. */
export function beforeCall(run: Run, end: number): number {
  return stepFrom(run, end, "call", -1);
}

export function changesBetween(run: Run, from: number, to: number): boolean {
  for (let at = from + 1; at <= to; at++) if (!LOOKING.has(run.kindAt(at))) return true;
  return false;
}

function factOf(step: Step, block: Address, voice: Voice): string | undefined {
  const { scene } = voice;
  const kind = scene.read(block + ENTITY.kind);
  if (kind !== Kind.chainedTable && kind !== Kind.probingTable && kind !== Kind.slotTable) return undefined;
  const table = tableOf(block, scene);
  if (step.kind === "hashToStep")
    return `${voice.label(step.key)} has step ${resultOf("step", table.rules, voice)}`;
  const node = "node" in step ? step.node : 0;
  const key = "key" in step ? voice.label(step.key) : voice.key(node);
  const hash = hashIn(step, scene);
  if (hash !== undefined) return `${key} has hash ${workable(hash, table)}`;
  if (table.rules || (step.kind === "copyNode" && !step.placedAnew)) return undefined;
  // Qt 6 stores no hash, so the record has only the home of a key that moves.
  return kind === Kind.probingTable
    ? `${key} has home ${scene.read(node + PROBED_NODE.home)}`
    : `${key} has hash ${workable(BigInt(scene.read(node + CHAIN_NODE.hash) >>> 0), table)}`;
}

/** The hash or home of each key that the call seeks or moves: a paragraph for each size of table. */
export function hashesFor(run: Run, end: number): string[] {
  const voices = new Voices(run);
  const bySize = new Map<string, Set<string>>();
  let told = 0;
  for (let at = beforeCall(run, end) + 1; at <= end && told <= MOST_FACTS; at++) {
    const step = HASHING.has(run.kindAt(at)) ? run.stepAt(at) : undefined;
    if (!step || !("block" in step)) continue;
    const voice = voices.at(at);
    const fact = factOf(step, step.block, voice);
    if (!fact) continue;
    const { count, noun } = tableOf(step.block, voice.scene);
    const heading = `With ${plural(count, noun)}, a key's home is its hash mod ${count}.`;
    const facts = bySize.get(heading) ?? new Set();
    if (!facts.has(fact) && ++told <= MOST_FACTS) bySize.set(heading, facts.add(fact));
  }
  return [
    ...Array.from(bySize, ([heading, facts]) => `${heading} ${[...facts].join("; ")}.`),
    ...(told > MOST_FACTS ? ["The call places more keys than can be listed. Draw only those above."] : []),
  ];
}

// The sentences of a textbook table where the usual ones would be untrue: its making, its values and its chains.
import { ENTITY, HANDLE, Kind, NODE, type Address } from "../../lib/trace/cells.ts";
import { BUCKETS, CHAINED, CHAIN_NODE } from "../../lib/trace/chained-cells.ts";
import { Collisions, RULES } from "../../lib/trace/textbook-cells.ts";
import { fieldOf, type Step, type StepKind } from "../timeline/step.ts";
import { CHAINED_NARRATORS, bucketCount, bucketOf } from "./chained-narrators.ts";
import { ITEM_NARRATORS } from "./item-narrators.ts";
import { listing, type Line } from "./listing.ts";
import { slotInsertion } from "./slot-narrators.ts";
import { SNIPPET_NARRATORS } from "./snippet-narrators.ts";
import { CREATE, REHASH, growthRule, load, reduction, whyRehash } from "./textbook-words.ts";
import { plural, type Narration, type Narrators, type Voice } from "./voice.ts";

const WALK = { hash: "bucket = hash(key) mod size", compare: "for each node of that bucket's chain:" };

function insertAt(end: string): Record<"hash" | "compare" | "found" | "grow" | "link", Line> {
  return listing("insert(key, value):", {
    ...WALK,
    found: "  if it has the key: set its value, and stop",
    grow: "if the load would pass maxLoad: rehash",
    link: `link a new node at the chain's ${end}`,
  });
}

const INSERT = { head: insertAt("head"), tail: insertAt("tail") };
const MISS = "at the chain's end: the key is missing";
const FIND = listing("look up(key):", { ...WALK, found: "  if it has the key: found", miss: MISS });
const REMOVE = listing("remove(key):", {
  ...WALK,
  found: "  if it has the key: unlink it, and stop",
  miss: MISS,
});

function rulesOf(block: Address, { scene }: Voice): Address {
  return scene.read(block + CHAINED.rules);
}

function endOf(block: Address, voice: Voice): "head" | "tail" {
  return voice.scene.read(rulesOf(block, voice) + RULES.collisions) === Collisions.chainAtHead
    ? "head"
    : "tail";
}

function linesOf(block: Address, voice: Voice): Record<"hash" | "compare" | "found", Line> {
  if (voice.method === "insert") return INSERT[endOf(block, voice)];
  return voice.method === "remove" ? REMOVE : FIND;
}

/** Where a node has just joined its chain, and why. */
function joining(block: Address, node: Address, voice: Voice): string {
  const { scene } = voice;
  const next = scene.read(node + CHAIN_NODE.next);
  const head = scene.read(scene.read(block + CHAINED.buckets) + BUCKETS.cells + bucketOf(node, voice));
  if (next) return `A collision: it goes to the head of the chain, before ${voice.key(next)}.`;
  return head === node
    ? "The bucket was empty, so it starts the chain."
    : `A collision: it goes to the tail of the chain that ${voice.key(head)} starts.`;
}

export const TEXTBOOK_NARRATORS: Narrators<"hashAgain"> = {
  hashAgain: ({ block, node, bucket }, voice) => ({
    title: `${voice.key(node)} now belongs in bucket ${bucket}`,
    reason: reduction(voice.key(node), rulesOf(block, voice), bucketCount(block, voice), bucket, voice),
    line: REHASH.hash,
  }),
};

const CHAINS: typeof CHAINED_NARRATORS = {
  hash: ({ block, key, bucket, again }, voice) => ({
    title: `${voice.label(key)} ${again ? "now belongs" : "belongs"} in bucket ${bucket}`,
    reason: reduction(voice.label(key), rulesOf(block, voice), bucketCount(block, voice), bucket, voice),
    line: linesOf(block, voice).hash,
  }),

  compare({ block, node, key, equal }, voice) {
    const next = voice.scene.read(node + CHAIN_NODE.next) ? "On to the next node." : "The chain ends here.";
    return {
      title: `Compare ${voice.label(key)} with ${voice.key(node)}: ${equal ? "equal" : "not equal"}`,
      reason: equal
        ? "A key is in the table at most once, so the search ends here."
        : `${voice.oddness(node, key)}They share bucket ${bucketOf(node, voice)}, but they are different keys. ${next}`,
      line: linesOf(block, voice)[equal ? "found" : "compare"],
    };
  },

  miss: (step, voice) => ({
    ...CHAINED_NARRATORS.miss(step, voice),
    line: voice.method === "remove" ? REMOVE.miss : FIND.miss,
  }),

  link: ({ block, node }, voice) => ({
    title: `Link ${voice.key(node)} into bucket ${bucketOf(node, voice)}`,
    reason: `${joining(block, node, voice)} The load is now ${load(voice.size(block), bucketCount(block, voice))}.`,
    line: INSERT[endOf(block, voice)].link,
  }),

  unlink: (step, voice) => ({
    title: CHAINED_NARRATORS.unlink(step, voice).title,
    reason: `The link to it now skips it, so a chain needs no tombstone. That leaves ${plural(voice.size(step.block), "key")}.`,
    line: REMOVE.found,
  }),

  firstBuckets: ({ block }, voice) => ({
    title: `Allocate ${plural(bucketCount(block, voice), "bucket")}, for chaining`,
    reason: `Each holds a chain, and a new key joins at its ${endOf(block, voice)}. ${growthRule(rulesOf(block, voice), voice)}`,
    line: CREATE.allocate,
  }),

  mustRehash(step, voice) {
    const [rules, had] = [rulesOf(step.block, voice), bucketCount(step.block, voice)];
    return whyRehash(
      step,
      { rules, had, noun: "bucket", grow: INSERT[endOf(step.block, voice)].grow },
      voice,
    );
  },

  newBuckets: ({ block }, voice) => ({
    title: `Allocate ${plural(bucketCount(block, voice), "new bucket")}`,
    reason: `A key's bucket is now its hash mod ${bucketCount(block, voice)}. Each key is placed again, from old bucket 0 on.`,
    line: REHASH.allocate,
  }),

  relink: (step, voice) => ({
    title: CHAINED_NARRATORS.relink(step, voice).title,
    reason: `Key ${step.moved} of ${voice.size(step.block)}. ${joining(step.block, step.node, voice)}`,
    line: REHASH.move,
  }),

  dropBuckets: (step, voice) => ({ ...CHAINED_NARRATORS.dropBuckets(step, voice), line: REHASH.drop }),
};

const RETOLD: Partial<Narrators<StepKind>> = {
  ...CHAINS,

  create: () => ({
    title: "Make an empty HashTable",
    reason: "Its size, its hash function and its collision rule are the ones that the snippet gives.",
    line: CREATE.create,
  }),

  allocate: ({ block }, voice) => ({
    title: `Allocate ${voice.block(block)}`,
    reason: "It holds the number of keys and the array. A HashTable is never shared, so ref stays 1.",
    line: CREATE.create,
  }),

  overwrite(step, voice) {
    const { block, node, old } = step;
    const isChained = voice.scene.read(block + ENTITY.kind) === Kind.chainedTable;
    const hasValue = voice.scene.read(node + NODE.value) !== 0;
    const key = voice.key(node);
    const withoutOld = hasValue
      ? `Give ${key} the value ${voice.value(node)}`
      : `${key} is in the table already`;
    const withOld = hasValue
      ? ITEM_NARRATORS.overwrite(step, voice).title
      : `${key} loses its value ${voice.label(old)}`;
    return {
      title: old ? withOld : withoutOld,
      reason: `A key is stored only once, so the table still has ${plural(voice.size(block), "key")}.`,
      line: isChained ? linesOf(block, voice).found : slotInsertion(block, voice).found,
    };
  },

  bind: (step, voice) => ({
    ...SNIPPET_NARRATORS.bind(step, voice),
    reason: "A name only points at the table. Nothing is copied.",
  }),

  unbind: (step, voice) => ({
    ...SNIPPET_NARRATORS.unbind(step, voice),
    reason: "A name owns nothing, so the keys are as they were.",
  }),
};

export function retellForTextbook(step: Step, voice: Voice): Narration | undefined {
  const narrator = RETOLD[step.kind] as ((step: Step, voice: Voice) => Narration) | undefined;
  if (!narrator) return undefined;
  const { scene } = voice;
  const block = fieldOf(step, "block");
  const subject =
    "target" in step ? step.target : fieldOf(step, "handle") || (block && scene.ownersOf(block)[0]);
  const isHandle = subject && scene.read(subject + ENTITY.kind) === Kind.handle;
  return isHandle && scene.textAt(subject + HANDLE.type) === "HashTable" ? narrator(step, voice) : undefined;
}

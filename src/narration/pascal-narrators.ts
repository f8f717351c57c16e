// Pascal's containers make the same steps as Qt's, but for other reasons: nothing is shared, and nothing detaches.
import { ANCHOR, ARRAY, STORAGE, Shift } from "../../lib/trace/array-cells.ts";
import { ENTITY, HANDLE, Kind, POINTER, PointerStyle, type Address } from "../../lib/trace/cells.ts";
import { NAME } from "../timeline/snippet-cells.ts";
import type { Step } from "../timeline/step.ts";
import { ARRAY_NARRATORS } from "./array-narrators.ts";
import { CAPACITY_NARRATORS } from "./capacity-narrators.ts";
import { bucketOf } from "./chained-narrators.ts";
import { listing } from "./listing.ts";
import { code } from "./markup.ts";
import { MULTI_HASH_INSERT, PASCAL_HASH_NARRATORS } from "./pascal-hash-narrators.ts";
import { PASCAL_SORT_NARRATORS } from "./pascal-sort-narrators.ts";
import { SNIPPET_NARRATORS } from "./snippet-narrators.ts";
import { plural, shorten, type Narration, type Narrators, type Voice } from "./voice.ts";

const LIFE = listing("a Pascal container is an object on the heap:", {
  create: "new: make the object",
  allocate: "give it its memory at once",
  hold: "a key or a row points at a container of its own",
});

const ITERATE = listing("walk with an iterator:", {
  start: "it = firstEntry(), or another entry",
  test: "while it.hasValue():",
  use: "  use it.value()",
  next: "  it = it.next(), which is a new iterator",
});

const INSERT = listing("insert(index, item):", {
  grow: "if size = capacity: double the capacity",
  shift: "shift the items from index on to the right",
  put: "put the item at index",
});

const REMOVE = listing("removeRange(index, count):", {
  drop: "take out those items, and keep the capacity",
  shift: "shift each later item into the gap",
});

const PASCAL_TYPE = /^T(MultiHash|MultiArray|List|ArrayList)\b/;

function kindOf(entity: Address, voice: Voice): number {
  return voice.scene.read(entity + ENTITY.kind);
}

/** The handle behind a handle, a pointer or a block. */
function ownerOf(entity: Address, voice: Voice): Address {
  const kind = kindOf(entity, voice);
  if (kind === Kind.handle) return entity;
  const block = kind === Kind.pointer ? voice.scene.read(entity + POINTER.block) : entity;
  return block && (voice.scene.ownersOf(block)[0] ?? 0);
}

function isLoop(pointer: Address, voice: Voice): boolean {
  return voice.scene.read(pointer + POINTER.style) === PointerStyle.loop;
}

function arrives(pointer: Address, voice: Voice): string {
  return `${isLoop(pointer, voice) ? "The loop" : (voice.nameOf(pointer) ?? "A new iterator")} is`;
}

function whereIs(pointer: Address, voice: Voice): string {
  const [block, node] = [POINTER.block, POINTER.node].map((cell) => voice.scene.read(pointer + cell));
  if (kindOf(block, voice) === Kind.array) {
    const index = node ? voice.scene.read(node + ANCHOR.slot) : -1;
    return index >= 0 && index < voice.size(block) ? `at index ${index}` : "outside the range";
  }
  if (kindOf(block, voice) === Kind.chainedTable) return node ? `at ${voice.key(node)}` : "past the last key";
  return node ? `at ${voice.value(node)}` : "at no node";
}

function whyThere(block: Address, node: Address, voice: Voice): string {
  if (!node && voice.method === "remove") return "remove() is about to free the node that it was at.";
  if (!node) return "There is nothing to read there, and no way back from there.";
  if (kindOf(block, voice) === Kind.chainedTable)
    return `It is in bucket ${bucketOf(node, voice)}. The buckets are walked by index, and each chain from its head.`;
  return kindOf(block, voice) === Kind.array
    ? "It is only an index, and keeps it whatever happens to the items."
    : "It holds on to that node, wherever the node is linked later.";
}

/** The steps that only Pascal makes. */
export const PASCAL_NARRATORS: Narrators<"pointOutside"> = {
  pointOutside: ({ pointer, block, index }, voice) => ({
    title: `${arrives(pointer, voice)} at index ${index}, outside the range`,
    reason: `The array has ${plural(voice.size(block), "item")}, so ${isLoop(pointer, voice) ? "the loop ends" : "hasValue() is false. It is only an index, and may step back in"}.`,
    line: ITERATE.test,
  }),
};

const RETOLD: Narrators<
  | "create"
  | "allocate"
  | "point"
  | "mustReallocate"
  | "dropStorage"
  | "putItem"
  | "dropItem"
  | "shiftItem"
  | "bind"
  | "unbind"
> = {
  create({ handle }, voice) {
    const title = `Make an empty ${voice.typeOf(handle)}`;
    if (voice.method.startsWith("new ") || !voice.receiver)
      return {
        title,
        reason: "It is never shared or copied: all its names mean this one object.",
        line: LIFE.create,
      };
    if (voice.method === "searchDefault")
      return {
        title,
        reason: "The key is missing, so the default gets a list that the table does not keep.",
        line: LIFE.create,
      };
    return voice.typeOf(handle).startsWith("TList")
      ? {
          title,
          reason: "The key is new, and each key has a list of its own for its values.",
          line: MULTI_HASH_INSERT.link,
        }
      : { title, reason: "Each row is an array of its own, so rows can differ in length.", line: LIFE.hold };
  },

  allocate({ block }, voice) {
    const { scene } = voice;
    const title = `Allocate ${voice.block(block)}`;
    if (kindOf(block, voice) !== Kind.array) {
      const holds =
        kindOf(block, voice) === Kind.linkedList
          ? "the links to the first and last node, with no sentinel"
          : "the number of keys and the buckets";
      return {
        title,
        reason: `It holds ${holds}. Pascal shares nothing, so ref stays 1.`,
        line: LIFE.allocate,
      };
    }
    const capacity = scene.read(scene.read(block + ARRAY.storage) + STORAGE.capacity);
    return {
      title: `${title}, with ${plural(capacity, "slot")}`,
      reason: "A length only reserves room, 16 slots unless another is given. The size is still 0.",
      line: LIFE.allocate,
    };
  },

  point: ({ pointer, block, node }, voice) => ({
    title: `${arrives(pointer, voice)} ${whereIs(pointer, voice)}`,
    reason: whyThere(block, node, voice),
    line: !node ? ITERATE.test : voice.method.endsWith("Entry") ? ITERATE.start : ITERATE.next,
  }),

  mustReallocate: ({ had, capacity }) => ({
    title: `The array is full: grow from ${had} to ${capacity} slots`,
    reason: `One more item is coming, so the capacity doubles: 2 × ${had} = ${capacity}. It never falls again, not even on clear().`,
    line: INSERT.grow,
  }),

  dropStorage: (step, voice) => ({
    ...CAPACITY_NARRATORS.dropStorage(step, voice),
    reason: `The reallocation moved ${plural(voice.size(step.block), "item")}. An iterator is only an index, so each one is as good as before.`,
  }),

  putItem: (step, voice) => ({ ...ARRAY_NARRATORS.putItem(step, voice), line: INSERT.put }),

  dropItem: (step, voice) => ({ ...ARRAY_NARRATORS.dropItem(step, voice), line: REMOVE.drop }),

  shiftItem: (step, voice) => ({
    ...ARRAY_NARRATORS.shiftItem(step, voice),
    line: step.reason === Shift.openGap ? INSERT.shift : REMOVE.shift,
  }),

  bind(step, voice) {
    const { name, target } = step;
    const { title, line } = SNIPPET_NARRATORS.bind(step, voice);
    const text = code(shorten(voice.scene.textAt(name + NAME.text)));
    if (kindOf(target, voice) === Kind.pointer) {
      const reason = "next() and prev() give a new iterator, and leave the old one where it is.";
      return { title: `${text} is now the iterator ${whereIs(target, voice)}`, reason, line };
    }
    const reason = voice.scene.read(target + HANDLE.holder)
      ? "It is the stored container itself, not a copy, so a change through this name shows in its holder."
      : "A name only points at the container. Nothing is copied.";
    return { title, reason, line };
  },

  unbind: (step, voice) => ({
    ...SNIPPET_NARRATORS.unbind(step, voice),
    reason: "A name owns nothing, so the items are as they were.",
  }),
};

const ALWAYS = { ...RETOLD, ...PASCAL_HASH_NARRATORS };
const IN_A_SORT = { ...ALWAYS, ...PASCAL_SORT_NARRATORS };

/** Pascal's own words for a step of one of its containers, where the usual ones would be untrue. */
export function retellForPascal(step: Step, voice: Voice): Narration | undefined {
  const narrators: Partial<Record<string, unknown>> = voice.method === "sort" ? IN_A_SORT : ALWAYS;
  const narrator = narrators[step.kind] as ((step: Step, voice: Voice) => Narration) | undefined;
  const { handle, block, target } = step as { handle?: Address; block?: Address; target?: Address };
  const subject = handle ?? block ?? target;
  if (!narrator || !subject) return undefined;
  return PASCAL_TYPE.test(voice.typeOf(ownerOf(subject, voice))) ? narrator(step, voice) : undefined;
}

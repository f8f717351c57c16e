// The sentences and pseudocode for how an array comes by its storage.
import { ARRAY, ARRAY_NODE, Growth, Home, Need, STORAGE } from "../../lib/trace/array-cells.ts";
import type { Address } from "../../lib/trace/cells.ts";
import type { StepOf } from "../timeline/step.ts";
import { listing } from "./listing.ts";
import { figure, plural, type Narrators, type Voice } from "./voice.ts";

const REALLOCATE = listing("take new storage:", {
  decide: "work out the new capacity",
  allocate: "get so many slots",
  move: "move each item across",
  drop: "free the old slots",
});

const RESERVE = listing("reserve(n), squeeze():", {
  change: "if the capacity has to change: take new storage",
  mark: "note whether the capacity was asked for",
});

type Sum = Omit<StepOf<"mustReallocate">, "kind">;

/** The sum that gave the capacity. */
function sumOf({ rule, size, had, adding, spared, need, header, itemBytes, bytes, capacity }: Sum): string {
  const needed =
    spared > 0
      ? `${size} + ${adding} + ${spared} free at the other end = ${need} slots`
      : plural(need, "slot");
  switch (rule) {
    case Growth.powerOfTwo:
      return `It needs ${needed}: with the header, ${header} + ${need} × ${itemBytes} = ${header + need * itemBytes} bytes. The power of two above that is ${bytes}, and ⌊(${bytes} − ${header}) / ${itemBytes}⌋ = ${capacity}.`;
    case Growth.kept:
      return `The old capacity of ${had} is enough, and is kept.`;
    case Growth.reserved:
      return `It needs only ${needed}, but ${had} were reserved, so it keeps those.`;
    case Growth.doubled:
      return `The capacity doubles: 2 × ${size} = ${capacity}. So growing gets rarer as the array gets longer.`;
    case Growth.halfMore:
      return `The capacity grows by half: ${size} + ⌊${size} / 2⌋ + 1 = ${capacity}.`;
    case Growth.sizeOrCount:
      return `It grows by its size or by the new items, whichever is more: ${size} + ${Math.max(size, adding)} = ${capacity}.`;
    case Growth.inline:
      return `${plural(size, "item")} fit into the ${capacity} slots inside the object, so the heap is not needed.`;
    default:
      return capacity === need
        ? `It takes exactly what it needs, ${needed}, and none to spare.`
        : `It needs ${needed}, and starts with ${capacity}.`;
  }
}

function causeOf({ reason }: Sum, voice: Voice): string {
  if (reason === Need.roomAtEnd) return "No room at the end";
  return reason === Need.roomAtFront ? "No room in front" : `${voice.method}()`;
}

function capacityOf(storage: Address, voice: Voice): number {
  return voice.scene.read(storage + STORAGE.capacity);
}

function isInline(storage: Address, voice: Voice): boolean {
  return voice.scene.read(storage + STORAGE.home) === Home.inline;
}

export const CAPACITY_NARRATORS: Narrators<
  "chooseCapacity" | "mustReallocate" | "newStorage" | "moveItem" | "dropStorage" | "markReserved"
> = {
  chooseCapacity: (step) => ({
    title: `The ${step.block ? "new" : "first"} block gets ${plural(step.capacity, "slot")}`,
    reason: sumOf(step),
    line: REALLOCATE.decide,
  }),

  mustReallocate: (step, voice) => ({
    title:
      step.had === 0
        ? `It has no slots yet, and takes ${step.capacity}`
        : `${causeOf(step, voice)}: reallocate from ${step.had} to ${plural(step.capacity, "slot")}`,
    reason: sumOf(step),
    line: REALLOCATE.decide,
  }),

  newStorage({ block }, voice) {
    const [storage, old, offset] = [ARRAY.storage, ARRAY.oldStorage, ARRAY.offset].map((cell) =>
      voice.scene.read(block + cell),
    );
    const slots = plural(capacityOf(storage, voice), "slot");
    const why = isInline(old, voice)
      ? "The slots inside the object are too few, so the array leaves them for the heap."
      : capacityOf(old, voice) === 0
        ? "This is its first storage."
        : "An array is one piece of memory, so other slots mean another piece.";
    const front = offset > 0 ? ` The first ${offset} stay free, for prepending.` : "";
    return isInline(storage, voice)
      ? {
          title: `Go back to the ${slots} inside the object`,
          reason: "They have been there all along, so nothing is allocated.",
          line: REALLOCATE.allocate,
        }
      : { title: `Allocate ${slots}`, reason: why + front, line: REALLOCATE.allocate };
  },

  moveItem({ block, node, moved }, voice) {
    const index = voice.scene.read(node + ARRAY_NODE.slot) - voice.scene.read(block + ARRAY.offset);
    return {
      title: `Move ${voice.item(node)} to index ${index} of the new storage`,
      reason: `Item ${figure(moved)} of ${figure(voice.size(block))}. Each has to move, so a reallocation costs as much as the array is long.`,
      line: REALLOCATE.move,
    };
  },

  dropStorage: ({ block, storage }, voice) =>
    capacityOf(storage, voice) === 0
      ? {
          title: "The storage is ready",
          reason: "There was none before, so there is nothing to move or to free.",
          line: REALLOCATE.drop,
        }
      : {
          title: `${isInline(storage, voice) ? "Leave" : "Free"} the ${plural(capacityOf(storage, voice), "old slot")}`,
          reason: `The reallocation moved ${plural(voice.size(block), "item")}. No iterator or reference from before it is of any use.`,
          line: REALLOCATE.drop,
        },

  markReserved: ({ reserved }) => ({
    title: reserved ? "Mark the capacity as reserved" : "The capacity is reserved no longer",
    reason: reserved
      ? "There is room enough, so nothing moves. The mark keeps a detach from taking fewer slots."
      : "No slot is spare, so nothing moves.",
    line: RESERVE.mark,
  }),
};

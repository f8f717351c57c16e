// The stage in words: the same scene as the picture, as lists that a screen reader can walk.
import { BLOCK, ENTITY, HANDLE, POINTER, PointerStyle, type Address } from "../../lib/trace/cells.ts";
import { plural } from "../narration/voice.ts";
import { byKind } from "../stage/by-kind.ts";
import { handleShape, type Moment } from "../stage/handle-shapes.ts";
import { isDead, itemAt, type Scene } from "../timeline/scene.ts";
import { fieldOf } from "../timeline/step.ts";
import { CHAINED_READER, PROBING_READER, SLOT_READER, TREE_READER } from "./keyed-readers.ts";
import { Reading, itemText, labelText, type Entry, type Places, type StructureReader } from "./reading.ts";
import { ARRAY_READER, COST_READER, LINKED_READER, RING_READER, STREAM_READER } from "./sequence-readers.ts";

/** How many variables, iterators and blocks are told. */
const MOST = { names: 40, blocks: 12 };

const READERS = byKind<StructureReader>({
  chainedTable: CHAINED_READER,
  probingTable: PROBING_READER,
  slotTable: SLOT_READER,
  tree: TREE_READER,
  array: ARRAY_READER,
  linkedList: LINKED_READER,
  stream: STREAM_READER,
  costCache: COST_READER,
  ringCache: RING_READER,
});

export interface Section {
  readonly heading: string;
  readonly entries: readonly Entry[];
}

const readerOf = (scene: Scene, block: Address): StructureReader | undefined =>
  READERS.get(scene.read(block + ENTITY.kind));

export function placesOf(scene: Scene, block: Address): Places | undefined {
  return readerOf(scene, block)?.places?.(scene, block);
}

export function outlineOf(moment: Moment): Section[] {
  const { cast, step } = moment;
  // The step's own block is never among those left out.
  const own = fieldOf(step, "block");
  const blocks = cast.blocks.filter((block, index) => index < MOST.blocks || block === own);
  const untold = cast.blocks.length - blocks.length;
  return [
    { heading: "Containers", entries: listed(cast.handles, (handle) => handleText(handle, moment)) },
    ...blocks.map((block) => blockSection(block, moment)),
    { heading: "Other blocks", entries: untold ? [{ text: `${plural(untold, "block")} not listed` }] : [] },
    {
      heading: "Iterators and references",
      entries: listed(cast.pointers, (pointer) => pointerText(pointer, moment)),
    },
  ].filter(({ entries }) => entries.length > 0);
}

function listed(all: readonly Address[], textOf: (address: Address) => string): Entry[] {
  const entries = all.slice(0, MOST.names).map((address) => ({ text: textOf(address) }));
  return all.length > MOST.names ? [...entries, { text: `and ${all.length - MOST.names} more` }] : entries;
}

const blockName = (scene: Scene, block: Address): string => `block ${scene.read(block + BLOCK.serial)}`;

function handleText(handle: Address, moment: Moment): string {
  const { scene } = moment;
  const { name, type, tone } = handleShape(handle, moment, Infinity);
  const [block, pending] = [HANDLE.block, HANDLE.pending].map((cell) => scene.read(handle + cell));
  const target = block ? `points at ${blockName(scene, block)}` : "has no block";
  const filling = pending ? `, and is filling ${blockName(scene, pending)}` : "";
  return `${labelText(name)}, a ${labelText(type)}, ${tone === "disposed" ? "is disposed" : target}${filling}`;
}

function blockSection(block: Address, { scene, cast, step }: Moment): Section {
  const reader = readerOf(scene, block);
  const [serial, ref, size] = [BLOCK.serial, BLOCK.ref, BLOCK.size].map((cell) => scene.read(block + cell));
  const places = placesOf(scene, block);
  const heading = serial
    ? `Block ${serial}: ${reader?.name}, ref ${ref}, ${plural(size, "item")}` +
      (places ? `, ${plural(places.count, places.noun)}` : "")
    : `Stream ${labelText(cast.namesOf(block).at(-1)?.text ?? "without a name")}: ${plural(size, "byte")}`;
  if (ref === 0 && !(step?.kind === "release" && step.block === block))
    return { heading: `Block ${serial}: ref 0`, entries: [{ text: "freed" }] };
  const entries = reader?.entries(new Reading(scene, block, step)) ?? [];
  return { heading, entries: entries.length > 0 ? entries : [{ text: "empty" }] };
}

function pointerText(pointer: Address, { scene, cast }: Moment): string {
  const [style, block] = [POINTER.style, POINTER.block].map((cell) => scene.read(pointer + cell));
  const names = new Set(cast.namesOf(pointer).map(({ text }) => text));
  const name = labelText([...names].join(", ")) || (style === PointerStyle.loop ? "The loop" : "An iterator");
  if (isDead(scene, pointer)) return `${name} is dead`;
  const node = itemAt(scene, pointer);
  const where = block ? ` in ${blockName(scene, block)}` : "";
  if (!node) return `${name} is at the end${where}`;
  const verb =
    style === PointerStyle.between
      ? "stands before"
      : style === PointerStyle.reference
        ? "refers to"
        : "is at";
  return `${name} ${verb} ${itemText(scene, node)}${where}`;
}

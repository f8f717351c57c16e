import { BLOCK, NODE, type Address } from "../../../lib/trace/cells.ts";
import { SLOTTED, SLOT_NODE, TOMBSTONE } from "../../../lib/trace/textbook-cells.ts";
import type { Scene } from "../../timeline/scene.ts";
import { heldIn, offsetOf, ruleName } from "../../timeline/slot-reading.ts";
import { fieldOf, type Step } from "../../timeline/step.ts";
import { grow, shift, within, type Point, type Rect, type Size } from "../geometry.ts";
import { stackedNodeShape, toneInStep } from "../node-shape.ts";
import { divider, emptyContents, type CellShape, type Contents, type NodeShape } from "../picture.ts";
import type { Body, Canvas, Drawing } from "../structure.ts";
import { keyCount } from "../table-figures.ts";
import { drawSearch, searchIn, type Search } from "./search-shapes.ts";
import { HEADING, TURN_LANE, type SlotSheet } from "./slot-sheet.ts";

/** One array of a block, and where it lies in the body. */
export interface Part extends Point {
  readonly slots: Address;
  readonly sheet: SlotSheet;
}

/** The heading is set in a proportional font, whose letters are about this wide. */
const HEADING_LETTER = 6.4;
/** No block has less room inside, as far as its figures are shown. */
const LEAST_WIDTH = 216;

export function extentOf(parts: readonly Part[]): Size {
  return {
    width: Math.max(LEAST_WIDTH, ...parts.map(({ sheet }) => sheet.width)),
    height: Math.max(0, ...parts.map(({ y, sheet }) => y + sheet.height)),
  };
}

/** One probing textbook table at one step. During a rehash it has two parts, the old one first. */
export class SlotBody implements Body {
  readonly width: number;
  readonly height: number;
  readonly figuresActive: boolean;
  readonly outlet = "bottom";
  /** The arrays that exist by now. */
  readonly #parts: readonly Part[];

  /** `freed` is the array that this step frees, or 0. */
  constructor(
    private readonly block: Address,
    private readonly scene: Scene,
    private readonly step: Step | undefined,
    parts: readonly Part[],
    private readonly freed: Address,
  ) {
    ({ width: this.width, height: this.height } = extentOf(parts));
    this.figuresActive = step?.kind === "mustRehashSlots";
    this.#parts = scene.read(block + SLOTTED.slots) ? parts : [];
  }

  get figures(): string[] {
    const keys = this.scene.read(this.block + BLOCK.size);
    const counts = this.#parts
      .filter(({ slots }) => slots !== this.freed)
      .map(({ sheet }) => sheet.need.count);
    if (counts.length === 0) return [keyCount(keys)];
    const load = counts.map((count) => (keys / count).toFixed(2)).join(" → ");
    return [
      keyCount(keys),
      `${counts.join(" → ")} ${counts.join() === "1" ? "slot" : "slots"}`,
      `load ${load}`,
    ];
  }

  nodeRect(node: Address): Rect | undefined {
    const { scene } = this;
    const part = this.#parts.find(({ slots }) => slots === scene.read(node + SLOT_NODE.slots));
    if (!node || !part || !scene.read(node + NODE.alive)) return undefined;
    return part.sheet.inside(cellOf(part, scene.read(node + SLOT_NODE.slot)));
  }

  focus(step: Step): Rect[] {
    const [part, search] = [this.#parts.at(-1), searchIn(this.block, step, this.scene)];
    const slots = search ? [search.slot, ...search.probes.slice(-2).map(({ slot }) => slot)] : [];
    const cells = part ? slots.map((slot) => grow(cellOf(part, slot), 2 * TURN_LANE)) : [];
    return cells.concat(this.nodeRect(fieldOf(step, "node")) ?? []);
  }

  draw({ origin, drawn }: Canvas): Drawing {
    const { scene, step, block } = this;
    const contents = emptyContents();
    const [old, current] = [this.#parts[0], this.#parts.at(-1)];
    if (!current) return contents;
    const search = searchIn(block, step, scene);
    for (const part of this.#parts) {
      this.#drawHeading(part, origin, contents);
      for (const slot of part.sheet.slotsIn(within(drawn, origin, part)))
        this.#drawSlot(
          part,
          slot,
          cellOf(part, slot, origin),
          part === current ? search : undefined,
          contents,
        );
    }
    if (search) {
      const cell = (slot: number): Rect => cellOf(current, slot, origin);
      drawSearch(
        { scene, block, search, cell, sheet: current.sheet, left: origin.x, width: this.width },
        contents,
      );
    }
    if (step?.kind !== "moveToSlot") return contents;
    const from = old.sheet.inside(cellOf(old, step.from, origin));
    return { ...contents, trail: { from, to: cellOf(current, step.slot, origin), leaves: "bottom" } };
  }

  #drawHeading(part: Part, origin: Point, into: Contents): void {
    const { scene, block } = this;
    const rules = scene.read(block + SLOTTED.rules);
    const isFirst = part === this.#parts[0];
    const name = this.#parts.length === 1 ? ruleName(scene, rules) : isFirst ? "old" : "new";
    const whole = `${name}: (h ${offsetOf(scene, rules, "i", "step")}) mod ${part.sheet.need.count}`;
    const text = name !== "old" && whole.length * HEADING_LETTER <= this.width ? whole : name;
    const [x, y] = [origin.x, origin.y + part.y];
    into.notes.push({
      id: `heading:${part.slots}`,
      x,
      y: y + (name === "old" ? part.sheet.cell(0).y - HEADING : HEADING / 2 - 2),
      text,
      tone: "plain",
      anchor: "start",
    });
    if (!isFirst)
      into.arrows.push(
        divider(
          block,
          [x, x + this.width].map((end) => ({ x: end, y: y - 10 })),
        ),
      );
  }

  #drawSlot(
    { slots, sheet }: Part,
    slot: number,
    cell: Rect,
    search: Search | undefined,
    into: Contents,
  ): void {
    const { scene, step } = this;
    const held = slots === this.freed ? 0 : heldIn(scene, slots, slot);
    const isHere = held > 0 && scene.read(held + SLOT_NODE.slots) === slots;
    const tone = slots === this.freed ? "freed" : cellTone(slot, isHere, search);
    into.cells.push({ id: `cell:${slots}:${slot}`, ...cell, text: String(slot), textY: 10.5, tone });
    const box = sheet.inside(cell);
    const blank = { ...box, key: "", value: "" };
    if (held === TOMBSTONE) {
      const title = "A tombstone: a search goes on past it, and a new key may take its place";
      into.nodes.push({ id: `tombstone:${slots}:${slot}`, ...blank, key: "DEL", title, tone: "tombstone" });
    } else if (isHere) {
      const own: NodeShape["tone"] = toneInStep(held, step) ?? "plain";
      const shape = stackedNodeShape(scene, held, box, Math.max(2, sheet.letters), true, own);
      into.nodes.push({ ...shape, data: { ...shape.data, bucket: slot } });
    } else if (step?.kind === "moveToSlot" && held === step.node) {
      into.nodes.push({ id: `vacated:${slots}:${slot}`, ...blank, title: "", tone: "vacated" });
    }
  }
}

function cellOf(part: Part, slot: number, ...offsets: Point[]): Rect {
  return shift(part.sheet.cell(slot), part, ...offsets);
}

function cellTone(slot: number, isUsed: boolean, search: Search | undefined): CellShape["tone"] {
  if (search?.slot === slot) return "active";
  if (search?.probes.some((probe) => probe.slot === slot)) return "passed";
  return isUsed ? "used" : "empty";
}

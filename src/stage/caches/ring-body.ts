import { RingEnd, ringSlot, slotOfIndex } from "../../../lib/trace/cache-cells.ts";
import { NODE, type Address } from "../../../lib/trace/cells.ts";
import type { Scene } from "../../timeline/scene.ts";
import { signed } from "../../timeline/signed.ts";
import { fieldOf, type Step } from "../../timeline/step.ts";
import { drawEndRow } from "../end-row.ts";
import { centre, grow, shift, type Point, type Rect } from "../geometry.ts";
import { toneOf } from "../node-shape.ts";
import { emptyContents, type Contents, type NodeShape, type NoteShape } from "../picture.ts";
import { isAtItem, tagRow, type PointerView } from "../pointers.ts";
import type { Body, Canvas, Drawing } from "../structure.ts";
import { fitKey, onNode, unquoted } from "../text.ts";
import { indexInSlot, slotOf, spanOf, type Span } from "./cache-reading.ts";
import { NOTE, note } from "./notes.ts";
import type { RingShape } from "./ring-shape.ts";

export interface RingPlan {
  readonly shape: RingShape;
  /** The letters that an item has. */
  readonly letters: number;
  readonly width: number;
  /** The height of the lines for references. */
  readonly foot: number;
}

const TAG_WIDTH = 90;

const plus = (a: Point, b: Point): Point => ({ x: a.x + b.x, y: a.y + b.y });

/** One QContiguousCache at one step. */
export class RingBody implements Body {
  readonly width: number;
  readonly height: number;
  readonly #span: Span;
  /** Where the shape's corner is in the body. */
  readonly #inset: Point;

  constructor(
    private readonly block: Address,
    private readonly scene: Scene,
    private readonly step: Step | undefined,
    private readonly plan: RingPlan,
  ) {
    this.width = plan.width;
    this.height = plan.shape.height + plan.foot;
    this.#span = spanOf(scene, block);
    this.#inset = { x: (plan.width - plan.shape.width) / 2, y: 0 };
  }

  get figures(): string[] {
    const { size, capacity, first } = this.#span;
    // An empty ring has no item to show where its indexes go on.
    return [
      size === 0 && first !== 0 ? `empty at [${signed(first)}]` : `size ${size}`,
      `capacity ${capacity}`,
    ];
  }

  get figuresActive(): boolean {
    const kind = this.step?.kind;
    return kind === "ringIsFull" || kind === "mustResizeRing" || kind === "ringHasNoSlots";
  }

  nodeRect(node: Address): Rect | undefined {
    return node && this.scene.read(node + NODE.alive) ? this.#slotRect(slotOf(this.scene, node)) : undefined;
  }

  focus(step: Step): Rect[] {
    const node = fieldOf(step, "node");
    return node ? [grow(this.#slotRect(slotOf(this.scene, node)), NOTE.height)] : [];
  }

  draw({ origin, drawn, pointers }: Canvas): Drawing {
    const contents = emptyContents();
    const corner = plus(origin, this.#inset);
    const { shape } = this.plan;
    const slots = shape.slotsIn(shift(drawn, { x: -corner.x, y: -corner.y }));
    for (const slot of slots) this.#drawSlot(slot, corner, pointers, contents);
    // The line that closes the ring passes through the view even where its slot lies outside.
    const { capacity } = this.#span;
    for (const slot of new Set(capacity > 0 ? [...slots, capacity - 1] : []))
      this.#drawTrack(slot, corner, contents);
    this.#drawHub(plus(corner, shape.hub), contents);
    this.#drawReferences(pointers, origin, contents);
    return contents;
  }

  #slotRect(slot: number): Rect {
    return shift(this.plan.shape.rectOf(slot), this.#inset);
  }

  #item(node: Address, rect: Rect, tone: NodeShape["tone"]): NodeShape {
    const label = this.scene.textAt(node + NODE.value);
    const key = fitKey(onNode(label), this.plan.letters);
    const data = tone === "removed" ? undefined : { key: unquoted(label) };
    return { id: `node:${node}`, ...rect, key, value: "", title: label, tone, data };
  }

  #drawSlot(slot: number, corner: Point, pointers: readonly PointerView[], into: Contents): void {
    const { block, scene, step } = this;
    const rect = shift(this.plan.shape.rectOf(slot), corner);
    const node = scene.read(ringSlot(block, slot));
    const isActive = fieldOf(step, "node") !== 0 && this.#activeSlot() === slot;
    if (node) into.nodes.push(this.#item(node, rect, toneOf(node, step, pointers)));
    else if (step?.kind === "dropFromRing" && isActive)
      into.nodes.push(this.#item(step.node, rect, "removed"));
    else into.cells.push({ id: `slot:${block}:${slot}`, ...rect, text: "·", tone: "empty" });

    const lines = node ? this.#linesAbout(node, slot, isActive || step?.kind === "renumberRing") : [];
    const places = this.plan.shape.labelsOf(slot, lines.length);
    if (places.slot) {
      const tone = isActive ? "active" : "quiet";
      into.notes.push(note(`number:${block}:${slot}`, plus(corner, places.slot), String(slot), tone));
    }
    lines.slice(0, places.lines.length).forEach(({ id, text, tone }, line) => {
      into.notes.push(note(id, plus(corner, places.lines[line]), text, tone));
    });
  }

  /** The slot that the step is about. While a copy is made, that is another in each of the two blocks. */
  #activeSlot(): number {
    const { step } = this;
    const isOriginal = step?.kind === "copyNode" && step.original === this.block;
    return slotOf(this.scene, isOriginal ? step.originalNode : fieldOf(step, "node"));
  }

  /** An item's index, and the names of the ends that it is at, which travel from item to item. */
  #linesAbout(node: Address, slot: number, isActive: boolean): Pick<NoteShape, "id" | "text" | "tone">[] {
    const index = indexInSlot(this.#span, slot);
    const tone = isActive ? "active" : "plain";
    const ends = (["first", "last"] as const).filter((end) => this.#span[end] === index);
    return [
      { id: `index:${node}`, text: `[${signed(index)}]`, tone: index < 0 ? "danger" : tone },
      ...ends.map((end) => ({ id: `${end}:${this.block}`, text: end, tone }) as const),
    ];
  }

  /** The track is drawn strongly from the first item to the last. */
  #drawTrack(slot: number, corner: Point, into: Contents): void {
    const points = this.plan.shape.trackAfter(slot).map((point) => plus(point, corner));
    const tone = indexInSlot(this.#span, slot) < this.#span.last ? "branch" : "faint";
    if (points.length > 1) into.arrows.push({ id: `track:${this.block}:${slot}`, points, tone });
  }

  #drawHub(hub: Point, into: Contents): void {
    const { block, step } = this;
    const { capacity } = this.#span;
    const write = (line: string, down: number, text: string, tone: NoteShape["tone"]): void =>
      void into.notes.push(note(`hub:${block}:${line}`, { x: hub.x, y: hub.y + down }, text, tone));
    if (capacity === 0) return write("sum", 0, "no slots", "quiet");
    if (step?.kind === "putInRing" && step.replaced) {
      const rect = this.plan.shape.rectOf(0);
      const middle = centre(rect);
      into.nodes.push(
        this.#item(step.replaced, shift(rect, { x: hub.x - middle.x, y: hub.y - middle.y - 8 }), "removed"),
      );
      return write("lost", 18, "overwritten", "danger");
    }
    const index = this.#indexInStep();
    const tone = index === undefined ? "quiet" : "active";
    write("sum", -9, `${index === undefined ? "[index]" : signed(index)} mod ${capacity}`, tone);
    write("slot", 9, index === undefined ? "= slot" : `= slot ${slotOfIndex(index, capacity)}`, tone);
  }

  /** The index whose slot the step works out. */
  #indexInStep(): number | undefined {
    const { step, scene } = this;
    if (step?.kind === "ringIsFull")
      return step.end === RingEnd.first ? this.#span.first - 1 : this.#span.last + 1;
    const finds = step?.kind === "putInRing" || step?.kind === "reachSlot" || step?.kind === "copyNode";
    return finds && step.block === this.block ? indexInSlot(this.#span, slotOf(scene, step.node)) : undefined;
  }

  /** The ring has no room for tags, so each stands below it, and points at the index of its item. */
  #drawReferences(pointers: readonly PointerView[], origin: Point, into: Contents): void {
    const { block, scene, plan } = this;
    const y = origin.y + plan.shape.height + plan.foot / 4;
    const live = pointers.filter(isAtItem);
    let x = origin.x;
    for (const node of new Set(live.map((pointer) => pointer.node))) {
      const text = `[${signed(indexInSlot(this.#span, slotOf(scene, node)))}]`;
      x += text.length * NOTE.letter;
      if (x + TAG_WIDTH > origin.x + this.width) break;
      into.notes.push(note(`referred:${node}`, { x, y }, text, "plain", "end"));
      const own = live.filter((pointer) => pointer.node === node);
      const tags = tagRow(own, { x: x + 3, y }, TAG_WIDTH);
      into.tags.push(...tags);
      x = Math.max(...tags.map((tag) => tag.x + tag.width)) + 8;
    }
    drawEndRow(block, pointers, { ...origin, width: this.width, height: this.height }, into);
  }
}

import { COST_NODE } from "../../../lib/trace/cache-cells.ts";
import type { Address } from "../../../lib/trace/cells.ts";
import type { Scene } from "../../timeline/scene.ts";
import { fieldOf, type Step } from "../../timeline/step.ts";
import { bottom, centre, grow, overlaps, right, shift, type Point, type Rect } from "../geometry.ts";
import { nodeShape, soughtShape, soughtWidth, toneOf } from "../node-shape.ts";
import { emptyContents, type Contents } from "../picture.ts";
import type { Body, Canvas, Drawing } from "../structure.ts";
import { budgetOf, costOf, entriesOf, figureOf } from "./cache-reading.ts";
import { drawGauge } from "./cost-gauge.ts";
import { BAR_GAP, DOOR_Y, GAUGE, LANE, NODE_HEIGHT, type CostGrid, type CostNeed } from "./cost-grid.ts";
import { NOTE, note } from "./notes.ts";

const BAR_HEIGHT = 12;
const SOUGHT_LETTERS = 12;

/** One QCache at one step: its entries from the most recently used down. */
export class CostBody implements Body {
  readonly width: number;
  readonly height: number;
  /** The entry that leaves in this step, or 0. It keeps its row until the next. */
  readonly #leaving: Address;
  #walked: Address[] | undefined;

  constructor(
    private readonly block: Address,
    private readonly scene: Scene,
    private readonly step: Step | undefined,
    private readonly need: CostNeed,
    private readonly grid: CostGrid,
  ) {
    this.width = grid.width;
    this.height = grid.height;
    this.#leaving = step?.kind === "evictEntry" || step?.kind === "removeEntry" ? step.node : 0;
  }

  get figures(): string[] {
    const { size, total, max } = budgetOf(this.scene, this.block);
    return [`cost ${total} of ${max}`, `size ${size}`];
  }

  get figuresActive(): boolean {
    return this.step?.kind === "limitCost" || this.step?.kind === "weighEntry";
  }

  nodeRect(node: Address): Rect | undefined {
    const rank = this.#rows.indexOf(node);
    return rank < 0 ? undefined : this.grid.rectOf(rank);
  }

  focus(step: Step): Rect[] {
    const top = { x: 0, y: 0, width: this.width, height: DOOR_Y + NODE_HEIGHT };
    const rect = step.kind === "weighEntry" ? undefined : this.nodeRect(fieldOf(step, "node"));
    return rect ? [{ ...rect, width: rect.width + this.grid.tail }, top] : [top];
  }

  draw({ origin, drawn }: Canvas): Drawing {
    const { block, scene, step, grid } = this;
    const contents = emptyContents();
    const active = fieldOf(step, "node");
    const rectOf = (rank: number): Rect => shift(grid.rectOf(rank), origin);
    const near = grow(drawn, grid.tail);
    this.#rows.forEach((entry, rank) => {
      if (overlaps(rectOf(rank), near)) this.#drawRow(entry, rectOf(rank), contents);
    });
    // The last node is on top, as one that travels past the others has to be.
    const traveller = `node:${active}`;
    contents.nodes.sort((a, b) => Number(a.id === traveller) - Number(b.id === traveller));
    const gauge = {
      block,
      rect: shift({ x: 0, width: this.width, ...GAUGE }, origin),
      entries: this.#rows.filter((entry) => entry !== this.#leaving),
      active,
      incoming: step && "cost" in step && step.cost ? figureOf(scene, step.cost) : undefined,
      overshoot: this.need.overshoot,
    };
    drawGauge(scene, gauge, contents);
    this.#drawHeadings(rectOf(0), rectOf(Math.max(0, this.#rows.length - 1)), contents);
    this.#drawDoor(origin, contents);
    if (step?.kind === "promoteEntry" && step.passed)
      this.#drawWayUp(rectOf(Math.max(0, this.#rows.indexOf(step.passed))), rectOf(0), contents);
    return contents;
  }

  /** Walked only when it is drawn, since a body is measured many times. */
  get #rows(): Address[] {
    if (this.#walked) return this.#walked;
    const rows = entriesOf(this.scene, this.block);
    if (this.#leaving)
      rows.splice(rows.indexOf(this.scene.read(this.#leaving + COST_NODE.newer)) + 1, 0, this.#leaving);
    return (this.#walked = rows);
  }

  #drawRow(entry: Address, rect: Rect, into: Contents): void {
    const { scene, step, grid } = this;
    const beside = { x: right(rect) + BAR_GAP, y: centre(rect).y };
    const cost = costOf(scene, entry);
    if (entry === this.#leaving) {
      into.nodes.push(nodeShape(scene, entry, rect, grid.letters, "removed", undefined));
      const word = step?.kind === "evictEntry" ? "evicted" : "removed";
      const whole = `${word}: frees ${cost}`;
      const text = whole.length * NOTE.letter < grid.tail ? whole : word;
      into.notes.push(note(`leaves:${entry}`, beside, text, "danger", "start"));
      return;
    }
    const isActive = fieldOf(step, "node") === entry;
    const tone = isActive && step?.kind === "lookUpEntry" ? "match" : toneOf(entry, step, []);
    into.nodes.push(nodeShape(scene, entry, rect, grid.letters, tone, {}));
    const width = (grid.longestBar * cost) / this.need.dearest;
    const bar = { x: beside.x, y: beside.y - BAR_HEIGHT / 2, width, height: BAR_HEIGHT };
    if (width > 0)
      into.cells.push({ id: `bar:${entry}`, ...bar, text: "", tone: isActive ? "active" : "used" });
    const at = { ...beside, x: right(bar) + 5 };
    const hasRoom = grid.longestBar + `cost ${this.need.dearest}`.length * NOTE.letter + BAR_GAP < grid.tail;
    into.notes.push(
      note(
        `cost:${entry}`,
        at,
        hasRoom ? `cost ${cost}` : String(cost),
        isActive ? "active" : "plain",
        "start",
      ),
    );
  }

  #drawHeadings(first: Rect, last: Rect, into: Contents): void {
    const { block } = this;
    const text = this.#rows.length > 0 ? "most recently used" : "no entries";
    into.notes.push(note(`front:${block}`, { x: first.x, y: first.y - 12 }, text, "quiet", "start"));
    if (this.#rows.length < 2) return;
    const least = "least recently used";
    const fits = least.length * NOTE.letter < last.width + this.grid.tail + LANE;
    const at = { x: last.x, y: bottom(last) + 13 };
    into.notes.push(note(`back:${block}`, at, fits ? least : "next to go", "quiet", "start"));
  }

  /** The key that is looked for, or that waits to come in. */
  #drawDoor(origin: Point, into: Contents): void {
    const { block, scene, step } = this;
    if (!step || !("key" in step) || !step.key) return;
    const width = soughtWidth(scene, step.key, SOUGHT_LETTERS);
    const rect = shift({ x: LANE, y: DOOR_Y, width, height: NODE_HEIGHT }, origin);
    into.nodes.push(soughtShape(scene, block, step.key, rect));
    const { total, max } = budgetOf(scene, block);
    const cost = "cost" in step ? figureOf(scene, step.cost) : undefined;
    let [text, isBad] = fieldOf(step, "node") ? ["a hit", false] : ["a miss", true];
    if (cost !== undefined) {
      isBad = total + cost > max;
      const verdict = cost > max ? "refused" : isBad ? `${total + cost - max} over` : "fits";
      text = `costs ${cost}: ${verdict}`;
    }
    const at = { x: right(rect) + BAR_GAP, y: centre(rect).y };
    into.notes.push(note(`door:${block}`, at, text, isBad ? "danger" : "active", "start"));
  }

  /** It starts below the entry that was just ahead, where the promoted one has left the order. */
  #drawWayUp(from: Rect, to: Rect, into: Contents): void {
    const start = { x: from.x - 2, y: bottom(from) + 3 };
    const end = { x: to.x - 2, y: centre(to).y };
    const lane = (point: Point): Point => ({ ...point, x: point.x - LANE + 8 });
    // From another column it keeps above the rows that lie between.
    const above = to.y - 24;
    const across = from.x === to.x ? [] : [start, end].map((point) => ({ ...lane(point), y: above }));
    const points = [start, lane(start), ...across, lane(end), end];
    into.arrows.push({ id: `promotion:${fieldOf(this.step, "node")}`, points, tone: "trail" });
  }
}

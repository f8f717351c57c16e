import { BLOCK, NODE, type Address } from "../../../lib/trace/cells.ts";
import { LINKED, LINKED_NODE, Link } from "../../../lib/trace/linked-cells.ts";
import type { Scene } from "../../timeline/scene.ts";
import { fieldOf, type Step } from "../../timeline/step.ts";
import { drawEndRow } from "../end-row.ts";
import { centre, right, shift, type Point, type Rect } from "../geometry.ts";
import { nodeShape, toneInStep, toneOf } from "../node-shape.ts";
import { emptyContents, type Contents } from "../picture.ts";
import { tagsBelow } from "../pointers.ts";
import type { HeapGrid } from "../sequence/heap.ts";
import { drawAlgorithm, partOf } from "../sequence/marks.ts";
import type { Body, Canvas, Drawing } from "../structure.ts";
import { LINK_APART, type LinkedGrid } from "./linked-grid.ts";
import type { LinkedNeed } from "./linked-survey.ts";

const NULL_LENGTH = 12;

/** One linked list at one step. Its sentinel comes first, and a loose node is raised above the others. */
export class LinkedBody implements Body {
  readonly width: number;
  readonly height: number;
  readonly figuresActive = false;
  readonly outlet = "bottom";
  readonly #sentinel: Address;
  readonly #loose: Address;
  #walked: Address[] | undefined;
  #indexes: Map<Address, number> | undefined;

  constructor(
    private readonly block: Address,
    private readonly scene: Scene,
    private readonly step: Step | undefined,
    private readonly need: LinkedNeed,
    private readonly grid: LinkedGrid,
    private readonly heap: HeapGrid,
    foot: number,
  ) {
    [this.width, this.height] = [heap.width, heap.height + foot];
    [this.#sentinel, this.#loose] = [LINKED.sentinel, LINKED.loose].map((cell) => scene.read(block + cell));
  }

  get figures(): string[] {
    return [`size ${this.scene.read(this.block + BLOCK.size)}`];
  }

  nodeRect(node: Address): Rect | undefined {
    const { need, grid, step } = this;
    if (node && node === this.#sentinel) return grid.rectAt(0);
    const isFreed = step?.kind === "freeNode" && step.node === node;
    if (!node || !(this.scene.read(node + NODE.alive) || (isFreed && need.keepsPlaces))) return undefined;
    const rect = grid.rectAt(
      Number(need.hasSentinel) + (need.keepsPlaces ? need.order.placeOf(node) : this.#indexOf(node)),
    );
    return node === this.#loose || (isFreed && !step.clearing) ? { ...rect, y: rect.y - grid.raise } : rect;
  }

  focus(step: Step): Rect[] {
    const inHeap = this.heap.focus(step, this.scene);
    const nodes = [this.#loose, fieldOf(step, "node"), "other" in step ? step.other : 0];
    return inHeap.length > 0 ? inHeap : nodes.flatMap((node) => this.nodeRect(node) ?? []);
  }

  draw(canvas: Canvas): Drawing {
    const { block, scene, step, grid } = this;
    const { origin, drawn, pointers } = canvas;
    const contents = emptyContents();
    const body = { ...origin, width: this.width, height: this.height };
    const rectOf = (node: Address): Rect | undefined => {
      const rect = this.nodeRect(node);
      return rect && shift(rect, origin);
    };
    const boxes = new Map<Address, Rect>();
    for (const node of this.#nodesBetween(drawn.x - origin.x, right(drawn) - origin.x)) {
      const rect = rectOf(node);
      if (!rect) continue;
      const letters = { key: grid.letters, value: 0 };
      if (!scene.read(node + NODE.alive)) {
        contents.nodes.push(nodeShape(scene, node, rect, letters, "removed", undefined));
        continue;
      }
      boxes.set(node, rect);
      if (node !== this.#sentinel)
        contents.nodes.push(nodeShape(scene, node, rect, letters, toneOf(node, step, pointers), {}));
      else {
        const title = "The sentinel: it holds no item, and is the end";
        contents.nodes.push({
          id: `node:${node}`,
          ...rect,
          key: "end",
          value: "",
          title,
          tone: toneInStep(node, step) ?? "sentinel",
        });
      }
      for (const link of [Link.next, Link.previous]) this.#drawLink(node, rect, link, rectOf, contents);
    }

    const seated = pointers.filter(({ node, dead }) => !dead && (node || this.#sentinel));
    tagsBelow(
      seated,
      ({ node }) => boxes.get(node || this.#sentinel),
      Math.max(right(body), body.x + 140),
      contents,
      grid.gap / 2,
    );
    drawEndRow(
      block,
      pointers.filter((pointer) => !seated.includes(pointer)),
      body,
      contents,
    );
    if (partOf(scene, block)) {
      const items = [...boxes].filter(([node]) => node !== this.#sentinel && node !== this.#loose);
      const all = items.map(([node, box]) => ({ node, box, index: this.#indexOf(node) }));
      drawAlgorithm({ block, all, drop: seated.length > 0 ? grid.tagLane : 0, body }, scene, step, contents);
    } else if (!this.#sentinel) this.#drawEnds(boxes, origin, contents);
    this.heap.draw(block, scene, step, canvas, rectOf, contents);
    return contents;
  }

  #nodesBetween(left: number, end: number): Address[] {
    const { need } = this;
    const [from, to] = this.grid
      .placesBetween(left, end)
      .map((place) => Math.max(0, place - Number(need.hasSentinel)));
    const nodes = need.keepsPlaces
      ? Array.from({ length: to - from }, (_, index) => need.order.at(from + index))
      : this.#walk().slice(from, to);
    return [this.#sentinel, ...nodes];
  }

  /** The nodes in order. A loose one that the walk passes by stands before the node that it leads to, or is about to. */
  #walk(): Address[] {
    if (this.#walked) return this.#walked;
    const { scene, step } = this;
    const nodes: Address[] = [];
    const nextOf = (node: Address): Address => scene.read(node + LINKED_NODE.next);
    for (
      let node = scene.read(this.block + LINKED.first);
      node && node !== this.#sentinel && nodes.length < this.need.mostItems;
      node = nextOf(node)
    )
      nodes.push(node);
    if (this.#loose && !nodes.includes(this.#loose)) {
      const index = nodes.indexOf(step?.kind === "newNode" ? step.next : nextOf(this.#loose));
      nodes.splice(index < 0 ? nodes.length : index, 0, this.#loose);
    }
    return (this.#walked = nodes);
  }

  #indexOf(node: Address): number {
    this.#indexes ??= new Map(this.#walk().map((each, index) => [each, index]));
    return this.#indexes.get(node) ?? 0;
  }

  /** Links to the next node run above those to the previous one. */
  #drawLink(
    node: Address,
    rect: Rect,
    link: Link,
    rectOf: (node: Address) => Rect | undefined,
    into: Contents,
  ): void {
    const { step, grid } = this;
    const isNext = link === Link.next;
    const target = rectOf(this.scene.read(node + (isNext ? LINKED_NODE.next : LINKED_NODE.previous)));
    const isSet = step?.kind === "setLink" && step.node === node && step.link === link;
    const shape = { id: `link:${node}:${link}`, tone: isSet ? "path" : isNext ? "link" : "faint" } as const;
    if (target) {
      const points = isNext
        ? grid.route(rect, target, -LINK_APART)
        : grid.route(target, rect, LINK_APART).reverse();
      into.arrows.push({ ...shape, points });
    } else if (node !== this.#loose || !this.#sentinel) {
      const start = {
        x: isNext ? right(rect) : rect.x,
        y: centre(rect).y + (isNext ? -LINK_APART : LINK_APART),
      };
      into.arrows.push({
        ...shape,
        end: "bar",
        points: [start, { ...start, x: start.x + (isNext ? NULL_LENGTH : -NULL_LENGTH) }],
      });
    }
  }

  /** A list without a sentinel has pointers of its own to both ends. */
  #drawEnds(boxes: ReadonlyMap<Address, Rect>, origin: Point, into: Contents): void {
    const { block, scene, step } = this;
    const [first, last] = [LINKED.first, LINKED.last].map((cell) => scene.read(block + cell));
    if (!first && !last && !this.#loose) {
      const at = { x: origin.x + 2, y: origin.y + centre(this.grid.rectAt(0)).y };
      into.notes.push({ id: `empty:${block}`, ...at, text: "no nodes", tone: "quiet", anchor: "start" });
    }
    const ends =
      first === last
        ? ([[first, "both", Link.previous]] as const)
        : ([
            [first, "first", Link.next],
            [last, "last", Link.previous],
          ] as const);
    for (const [node, name, link] of ends) {
      const box = boxes.get(node);
      const isSet = step?.kind === "setLink" && step.node === 0 && step.link === link;
      const text = name === "both" ? "first, last" : name;
      if (box)
        into.notes.push({
          id: `${name}:${block}`,
          x: centre(box).x,
          y: box.y - 9,
          text,
          tone: isSet ? "active" : "quiet",
          anchor: "middle",
        });
    }
  }
}

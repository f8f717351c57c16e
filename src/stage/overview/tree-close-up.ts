// A large tree that the user has zoomed in on. Zooming spreads it sideways only: the nodes that have room get their
// labels, level by level down the view, and the others stay an outline below them.
import { NODE, type Address } from "../../../lib/trace/cells.ts";
import { LEFT, RIGHT } from "../../../lib/trace/tree-cells.ts";
import { plural } from "../../narration/voice.ts";
import type { Scene } from "../../timeline/scene.ts";
import { countUpTo } from "../../timeline/sorted.ts";
import type { Step } from "../../timeline/step.ts";
import { clamp, right, type Point } from "../geometry.ts";
import { stackedNodeShape, toneOf } from "../node-shape.ts";
import { emptyContents, type Contents } from "../picture.ts";
import type { Canvas } from "../structure.ts";
import { childOf, isRed } from "../tree/tree-reading.ts";
import { outlineOf, type Ranked } from "./tree-outline.ts";

// All in pixels, which do not grow with the zoom.
const BOX = { width: 74, gap: 4, letters: 8, tall: 34, flat: 20 };
/** Clear of the camera's buttons. */
const TOP = 44;
const MOST_PITCH = 72;
const STUB = { width: 12, height: 11 };
const OUTLINE = { share: 0.26, heading: 22 };

/** A node whose subtree is as wide as a label. */
interface Seat {
  readonly node: Address;
  readonly depth: number;
  /** Its middle. */
  readonly x: number;
  readonly parent: Seat | undefined;
  /** The sides on which it has a subtree too narrow for a label. */
  readonly stubs: number[];
}

export class TreeCloseUp {
  readonly #ranks: ReadonlyMap<Address, number>;

  /** `nodes` are in key order, and spread evenly over `width`. */
  constructor(
    private readonly scene: Scene,
    private readonly step: Step | undefined,
    private readonly root: Address,
    private readonly nodes: readonly Ranked[],
    private readonly width: number,
  ) {
    this.#ranks = new Map(nodes.map(({ node }, rank) => [node, rank]));
  }

  /** A little beyond the zoom at which the leaves have room. */
  static deepestZoom(size: number, width: number): number {
    return (1.3 * (BOX.width + BOX.gap) * size) / width;
  }

  draw(canvas: Canvas): Contents {
    const { view, zoom, pointers } = canvas;
    const [scale, contents] = [1 / zoom, emptyContents()];
    const seats = this.#seatsNear(canvas);
    const inView = ({ x }: Seat): boolean =>
      Math.abs(x - view.x - view.width / 2) < (view.width + BOX.width * scale) / 2;
    const levels = [...new Set(seats.filter(inView).map(({ depth }) => depth))].sort((a, b) => a - b);
    const hasOutline = this.#drawOutline(canvas, new Set(seats.map(({ node }) => node)), contents);
    const room = view.height * zoom * (hasOutline ? 1 - OUTLINE.share : 1) - TOP;
    const pitch = Math.min(MOST_PITCH, room / Math.max(1, levels.length));
    const height = pitch >= BOX.tall + STUB.height + 4 ? BOX.tall : BOX.flat;
    // A level with no node in view takes no row, and lies between two that do.
    const topOf = (depth: number): number => {
      const row = countUpTo(levels, depth) - (levels.includes(depth) ? 1 : 0.5);
      return view.y + (TOP + row * pitch) * scale;
    };
    const footOf = ({ x, depth }: Seat): Point => ({ x, y: topOf(depth) + height * scale });
    const line = (id: string, points: Point[]): unknown =>
      contents.arrows.push({ id: `near:${id}`, tone: "fine", end: "none", points });

    for (const seat of seats) {
      const { node, x, depth, parent, stubs } = seat;
      if (parent && (inView(seat) || inView(parent)))
        line(`${node}`, [footOf(parent), { x, y: topOf(depth) }]);
      if (!inView(seat)) continue;
      const foot = footOf(seat);
      for (const side of stubs) {
        const across = (side === LEFT ? -STUB.width : STUB.width) * scale;
        line(`${node}:${side}`, [foot, { x: x + across, y: foot.y + STUB.height * scale }]);
      }
      const rect = { x: x - (BOX.width * scale) / 2, y: topOf(depth), width: BOX.width, height };
      const showsValue = height === BOX.tall && this.scene.read(node + NODE.value) !== 0;
      contents.nodes.push({
        ...stackedNodeShape(
          this.scene,
          node,
          rect,
          BOX.letters,
          showsValue,
          toneOf(node, this.step, pointers),
        ),
        id: `near:${node}`,
        colour: isRed(this.scene, node) ? "red" : "black",
        scale,
      });
    }
    return contents;
  }

  /** Those whose subtrees reach into the view, and their children. */
  #seatsNear({ origin, view, zoom }: Canvas): Seat[] {
    const [pitch, width] = [this.width / this.nodes.length, (BOX.width + BOX.gap) / zoom];
    const seats: Seat[] = [];
    const seat = (node: Address, from: number, to: number, parent: Seat | undefined, side: number): void => {
      const rank = this.#ranks.get(node) ?? -1;
      if (rank < from || rank >= to) return;
      const [left, end] = [origin.x + from * pitch, origin.x + to * pitch];
      if (end - left < width) return void parent?.stubs.push(side);
      const x = clamp(origin.x + (rank + 0.5) * pitch, left + width / 2, end - width / 2);
      const own = { node, depth: this.nodes[rank].depth, x, parent, stubs: [] };
      seats.push(own);
      if (end < view.x || left > right(view)) return;
      seat(childOf(this.scene, node, LEFT), from, rank, own, LEFT);
      seat(childOf(this.scene, node, RIGHT), rank + 1, to, own, RIGHT);
    };
    seat(this.root, 0, this.nodes.length, undefined, LEFT);
    return seats;
  }

  /** Draws the nodes in view that have no label. Returns whether there are any. */
  #drawOutline({ origin, view, zoom }: Canvas, labelled: ReadonlySet<Address>, into: Contents): boolean {
    const pitch = this.width / this.nodes.length;
    const from = clamp(Math.floor((view.x - origin.x) / pitch), 0, this.nodes.length);
    const near = this.nodes.slice(from, Math.max(from, Math.ceil((right(view) - origin.x) / pitch)));
    const rest = near.filter(({ node }) => !labelled.has(node));
    if (rest.length === 0) return false;
    const top = rest.reduce((least, { depth }) => Math.min(least, depth), Infinity);
    const [y, heading] = [view.y + view.height * (1 - OUTLINE.share), OUTLINE.heading / zoom];
    into.notes.push({
      id: `near:${this.root}`,
      x: Math.max(view.x, origin.x) + 10 / zoom,
      y: y + heading / 2,
      text: `${plural(rest.length, "more node")} below these: zoom in`,
      tone: "plain",
      anchor: "start",
      scale: 1 / zoom,
    });
    into.maps.push({
      id: `near:${this.root}`,
      x: origin.x + from * pitch,
      y: y + heading,
      width: near.length * pitch,
      height: view.height * OUTLINE.share - heading,
      ...outlineOf(this.scene, near, top, (node) => labelled.has(node)),
    });
    return true;
  }
}

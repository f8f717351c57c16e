// The labelled places of a large block: a window on the action, and whatever the user has zoomed in on.
import type { Address } from "../../../lib/trace/cells.ts";
import { labelsOf, type Scene } from "../../timeline/scene.ts";
import { fieldOf, type Step } from "../../timeline/step.ts";
import { bottom, centre, overlaps, type Rect } from "../geometry.ts";
import { lettersIn, nodeShape, stackedNodeShape, toneOf } from "../node-shape.ts";
import type { Contents, NodeShape } from "../picture.ts";
import type { PointerView } from "../pointers.ts";
import { LEAST_SCALE } from "../text.ts";
import type { MapGrid } from "./map-grid.ts";
import { nodesAt, type Strip } from "./strips.ts";

const CELL = { width: 104, height: 19 };
const NODE = { height: 20, pitch: 25, inset: 3 };
/** A longer chain or list is labelled only this far. */
const MOST_NODES = 3000;
/** A square of the map, once it is zoomed in on, is laid out at this size. */
const SQUARE = { side: 104, nodes: 3 };
const STACKED = { nodes: 2, height: 35, pitch: 39, letters: 11 };

export interface Sight {
  readonly scene: Scene;
  readonly step: Step | undefined;
  readonly pointers: readonly PointerView[];
}

function itemShape(
  { scene, step, pointers }: Sight,
  strip: Strip,
  place: number,
  node: Address,
  rect: Rect,
): NodeShape {
  const data: NodeShape["data"] = strip.unit === "bucket" ? { bucket: place } : {};
  return nodeShape(scene, node, rect, lettersIn(scene, node, rect.width), toneOf(node, step, pointers), data);
}

function numberOf(strip: Strip, place: number): string {
  const number = place + (strip.base ?? 0);
  return number >= 0 ? [number, strip.markAt?.(place)].join(" ").trim() : "";
}

export function windowHeight(depth: number): number {
  return CELL.height + depth * NODE.pitch + (depth > 1 ? 14 : 0);
}

/** A few places side by side, with their nodes below. It turns over like a page, so that it rests while the action is near. */
export class StripWindow {
  readonly #first: number;
  readonly #count: number;

  constructor(
    private readonly strip: Strip,
    private readonly rect: Rect,
    private readonly depth: number,
    readonly place: number,
  ) {
    this.#count = Math.max(1, Math.floor(rect.width / CELL.width));
    this.#first = Math.max(0, Math.min(place - (place % this.#count), strip.count - this.#count));
  }

  cellOf(place: number): Rect {
    const width = this.rect.width / this.#count;
    return { x: this.rect.x + (place - this.#first) * width, y: this.rect.y, width, height: CELL.height };
  }

  /** The nodes that it shows. Of a long chain that is the stretch with the step's node. */
  seats({
    scene,
    step,
  }: Omit<Sight, "pointers">): { place: number; nodes: [Address, Rect][]; hidden: number }[] {
    return Array.from({ length: Math.min(this.#count, this.strip.count) }, (_, index) => {
      const place = this.#first + index;
      const all = nodesAt(this.strip, place, scene, MOST_NODES);
      const skipped = Math.max(0, all.indexOf(fieldOf(step, "node")) - this.depth + 1);
      const cell = this.cellOf(place);
      const nodes = all.slice(skipped, skipped + this.depth).map((node, row): [Address, Rect] => [
        node,
        {
          x: cell.x + NODE.inset,
          y: bottom(cell) + 4 + row * NODE.pitch,
          width: cell.width - 2 * NODE.inset,
          height: NODE.height,
        },
      ]);
      return { place, nodes, hidden: all.length - nodes.length };
    });
  }

  draw(sight: Sight, isActive: boolean, into: Contents): void {
    const { strip } = this;
    for (const { place, nodes, hidden } of this.seats(sight)) {
      const cell = this.cellOf(place);
      const tone = isActive && place === this.place ? "active" : nodes.length > 0 ? "used" : "empty";
      into.cells.push({ id: `cell:${strip.address}:${place}`, ...cell, text: numberOf(strip, place), tone });
      into.nodes.push(...nodes.map(([node, rect]) => itemShape(sight, strip, place, node, rect)));
      const text = `and ${hidden.toLocaleString("en")}${hidden + nodes.length === MOST_NODES ? "+" : ""} more`;
      const at = { x: centre(cell).x, y: bottom(this.rect) - 6 };
      if (hidden > 0)
        into.notes.push({
          id: `more:${strip.address}:${place}`,
          ...at,
          text,
          tone: "quiet",
          anchor: "middle",
        });
    }
  }
}

/** The zoom at which nodes have twice their usual size, where a square holds so many columns of them. */
export function deepestZoomOn(grid: MapGrid, columns = 1): number {
  return (2 * columns * SQUARE.side) / grid.side;
}

/** Labels the squares of the map that are in view, once they are large enough. Returns the deepest zoom that is of use. */
export function drawSquares(
  strip: Strip,
  grid: MapGrid,
  sight: Sight,
  view: Rect,
  zoom: number,
  into: Contents,
): number {
  const scale = grid.side / SQUARE.side;
  if (scale * zoom < LEAST_SCALE / 2) return deepestZoomOn(grid);
  let mostColumns = 1;
  for (const place of grid.placesIn(view)) {
    const { x, y } = grid.squareOf(place);
    const text = numberOf(strip, place);
    into.cells.push({
      id: `square:${strip.address}:${place}`,
      x,
      y,
      width: SQUARE.side,
      height: SQUARE.side,
      scale,
      text,
      tone: "square",
    });
    const nodes = nodesAt(strip, place, sight.scene, MOST_NODES);
    // The nodes of a long chain are smaller, and take more zoom.
    const columns = Math.ceil(Math.sqrt(nodes.length / SQUARE.nodes));
    const own = scale / columns;
    mostColumns = Math.max(mostColumns, columns);
    if (own * zoom < LEAST_SCALE / 2) continue;
    // Where there is room, a value has a line of its own.
    const stacks = nodes.length <= STACKED.nodes && labelsOf(sight.scene, nodes[0] ?? 0)[1] !== "";
    const { height, pitch } = stacks ? STACKED : NODE;
    for (const [index, node] of nodes.entries()) {
      const corner = {
        x: x + ((index % columns) * SQUARE.side + NODE.inset) * own,
        y: y + 24 * scale + Math.floor(index / columns) * pitch * own,
      };
      const rect = { ...corner, width: SQUARE.side - 2 * NODE.inset, height };
      if (!overlaps({ ...corner, width: rect.width * own, height: height * own }, view)) continue;
      const flat = itemShape(sight, strip, place, node, rect);
      const shape = stacks
        ? stackedNodeShape(sight.scene, node, rect, STACKED.letters, true, flat.tone)
        : flat;
      into.nodes.push({ ...shape, data: flat.data, id: `near:${node}`, scale: own });
    }
  }
  return deepestZoomOn(grid, mostColumns);
}

import { BLOCK, type Address } from "../../../lib/trace/cells.ts";
import type { Scene } from "../../timeline/scene.ts";
import type { Step } from "../../timeline/step.ts";
import { drawEndRow, endRowHeight } from "../end-row.ts";
import { centre, clamp, overlaps, shift, type Point, type Rect } from "../geometry.ts";
import { emptyContents, type Contents } from "../picture.ts";
import { isAtItem, tagsBelow } from "../pointers.ts";
import type { Body, Canvas, Drawing, Room } from "../structure.ts";
import { LEGEND_HEIGHT, drawLegend } from "./legend.ts";
import { MapGrid, drawLocator, drawRing } from "./map-grid.ts";
import type { Shading } from "./shading.ts";
import { StripWindow, deepestZoomOn, drawSquares, windowHeight } from "./strip-window.ts";
import { actionIn, nodesOf, type Strip } from "./strips.ts";

/** Between a map and its window, for the line that joins them. */
export const WINDOW_GAP = 16;
/** Beyond this zoom the user is looking at the map itself. */
export const ZOOMED_IN = 3;
const LEAST_MAP = 36;
const TAG_LANE = 22;

interface Part {
  readonly strip: Strip;
  readonly isOld: boolean;
  readonly top: number;
  readonly map: Rect;
  readonly window: Rect;
  readonly depth: number;
  readonly place: number;
}

/** A large hash, array or list: for each of its strips a map of every place, and below it a window on the action. */
export class StripOverview implements Body {
  readonly width: number;
  readonly height: number;
  readonly figuresActive: boolean;
  readonly outlet = "bottom";
  readonly #parts: readonly Part[];
  readonly #shadings = new Map<Strip, Shading>();

  /** `recent` is the step that the window goes by: this one, or an earlier one about the block. */
  constructor(
    private readonly block: Address,
    private readonly scene: Scene,
    private readonly step: Step | undefined,
    strips: readonly Strip[],
    recent: Step | undefined,
    room: Room,
  ) {
    const tagLane = room.tagWidth > 0 ? TAG_LANE : 0;
    const share = (room.height - endRowHeight(room) - tagLane) / strips.length;
    const depth = strips[0].link ? (share > 300 ? 4 : 2) : 1;
    const mapHeight = Math.max(LEAST_MAP, share - LEGEND_HEIGHT - WINDOW_GAP - windowHeight(depth) - 4);
    const pitch = LEGEND_HEIGHT + mapHeight + WINDOW_GAP + windowHeight(depth) + 4;
    this.#parts = strips.map((strip, index) => {
      const [isOld, top] = [index < strips.length - 1, index * pitch];
      const map = { x: 0, y: top + LEGEND_HEIGHT, width: room.width, height: mapHeight };
      const window = { ...map, y: map.y + mapHeight + WINDOW_GAP, height: windowHeight(depth) };
      return {
        strip,
        isOld,
        top,
        map,
        window,
        depth,
        place: clamp(actionIn(strip, isOld, recent) ?? 0, 0, strip.count - 1),
      };
    });
    [this.width, this.height] = [
      room.width,
      Math.floor(strips.length * pitch) + tagLane + endRowHeight(room),
    ];
    this.figuresActive = step?.kind.startsWith("must") ?? false;
  }

  get figures(): string[] {
    const { unit } = this.#parts[0].strip;
    const counts = this.#parts.map(({ strip }) => strip.count.toLocaleString("en")).join(" → ");
    const size = `size ${this.scene.read(this.block + BLOCK.size).toLocaleString("en")}`;
    return unit === "node" ? [size] : [size, `${counts} ${unit}s`];
  }

  nodeRect(node: Address): Rect | undefined {
    const { scene, step } = this;
    const seats = this.#parts.flatMap((part) => windowOf(part).seats({ scene, step }));
    return seats.flatMap(({ nodes }) => nodes).find(([each]) => each === node)?.[1];
  }

  focus(): Rect[] {
    return this.#parts
      .toReversed()
      .flatMap((part) => [new MapGrid(part.strip.count, part.map).squareOf(part.place), part.window]);
  }

  draw(canvas: Canvas): Drawing {
    const { origin, pointers, zoom } = canvas;
    const contents = emptyContents();
    const deepestZoom = Math.max(...this.#parts.map((part) => this.#drawPart(part, canvas, contents)));
    if (zoom > ZOOMED_IN) return { ...contents, deepestZoom };
    const boxes = new Map(contents.nodes.map((node) => [node.id, node]));
    const tags = emptyContents();
    tagsBelow(
      pointers.filter(isAtItem),
      ({ node }) => boxes.get(`node:${node}`),
      origin.x + this.width,
      tags,
      3,
    );
    // In a chain the next node is where the tag would be. The node's own tone still shows that it is pointed at.
    contents.tags.push(...tags.tags.filter((tag) => !contents.nodes.some((node) => overlaps(node, tag))));
    drawEndRow(this.block, pointers, { ...origin, width: this.width, height: this.height }, contents);
    return { ...contents, deepestZoom };
  }

  /** Returns the deepest zoom that is of use. */
  #drawPart(part: Part, { origin, view, zoom, pointers }: Canvas, into: Contents): number {
    const { strip, isOld } = part;
    const id = String(strip.address);
    const shading = this.#shadings.get(strip) ?? strip.shade();
    this.#shadings.set(strip, shading);
    const grid = new MapGrid(strip.count, shift(part.map, origin));
    const sight = { scene: this.scene, step: this.step, pointers };
    into.maps.push({
      id: `map:${id}`,
      ...grid.rect,
      columns: grid.columns,
      rows: grid.rows,
      shades: shading.shades,
    });
    const name = this.#parts.length === 1 ? "" : isOld ? "old" : "new";
    drawLegend(id, name, shading, { x: origin.x, y: origin.y + part.top }, this.width, into);
    if (zoom > ZOOMED_IN) return drawSquares(strip, grid, sight, view, zoom, into);
    const window = windowOf(part, origin);
    window.draw(sight, actionIn(strip, isOld, this.step) !== undefined, into);
    const cell = window.cellOf(part.place);
    drawLocator(id, centre(grid.squareOf(part.place)), { x: centre(cell).x, y: cell.y }, into);
    for (const node of isOld ? [] : nodesOf(this.step)) {
      const place = strip.placeOf(node);
      if (place !== undefined && place !== part.place)
        drawRing(`${id}:other`, centre(grid.squareOf(place)), into);
    }
    return deepestZoomOn(grid);
  }
}

function windowOf({ strip, window, depth, place }: Part, ...offsets: Point[]): StripWindow {
  return new StripWindow(strip, shift(window, ...offsets), depth, place);
}

// What a layout hands to the views: plain shapes with ids. A shape that keeps its id from step to step travels.
import { bottom, centre, type Point, type Rect } from "./geometry.ts";

export interface Shape {
  readonly id: string;
}

/** A box whose width and height are in units of its own, `scale` times those of the picture. */
export interface Scaled extends Rect {
  readonly scale?: number;
}

/** A large block at a glance: `shades` has a `Shade` for each place, row by row. */
export interface MapShape extends Shape, Rect {
  readonly columns: number;
  readonly rows: number;
  readonly shades: Uint8Array;
}

export interface CellShape extends Shape, Scaled {
  readonly text: string;
  /** How far below its top the text stands, if not in the middle of its first line. */
  readonly textY?: number;
  /** A search has `passed` a bucket on its way to the active one. */
  readonly tone: "empty" | "used" | "passed" | "active" | "freed" | "locator" | "square";
}

export interface NodeShape extends Shape, Scaled {
  readonly key: string;
  readonly value: string;
  /** The whole text, for hovering. */
  readonly title: string;
  /** `sought`, `removed` and `vacated` are outlines of what is not in the container. */
  readonly tone:
    | "plain"
    | "active"
    | "match"
    | "pointed"
    | "sought"
    | "removed"
    | "vacated"
    | "offset"
    | "sentinel"
    | "tombstone";
  readonly colour?: "red" | "black";
  /** Whether the value is below the key, and not beside it. */
  readonly stacked?: boolean;
  /** The `data-` attributes of a real node. */
  readonly data?: Readonly<Record<string, string | number>>;
  /** Where it comes from in this step, along an arc. Stepping back takes it there again. */
  readonly origin?: Point;
}

export interface ArrowShape extends Shape {
  readonly points: readonly Point[];
  readonly tone:
    | "link"
    | "faint"
    | "branch"
    | "path"
    | "active"
    | "owner"
    | "pending"
    | "trail"
    | "pointer"
    | "divider"
    | "fine"
    | "locator";
  /** A curve has four points, the middle two its control points. Other arrows are lines with rounded corners. */
  readonly curved?: boolean;
  /** Whether it starts with a dot. */
  readonly dot?: boolean;
  /** A bar ends a pointer to nothing. */
  readonly end?: "head" | "bar" | "none";
}

export interface NoteShape extends Shape, Point {
  readonly text: string;
  readonly tone: "plain" | "quiet" | "active" | "danger";
  readonly anchor: "start" | "middle" | "end";
  readonly scale?: number;
}

/** An iterator or reference. */
export interface TagShape extends Shape, Rect {
  readonly text: string;
  readonly title: string;
  readonly tone: "live" | "active" | "dead";
  /** How far along its top edge it points up. Without this it points left. */
  readonly tip?: number;
}

/** What a structure draws inside its block. */
export interface Contents {
  readonly maps: MapShape[];
  readonly cells: CellShape[];
  readonly arrows: ArrowShape[];
  readonly nodes: NodeShape[];
  readonly notes: NoteShape[];
  readonly tags: TagShape[];
}

export interface BlockShape extends Shape, Rect {
  readonly title: string;
  /** 0 for a stream, which has no refcount either. */
  readonly serial: number;
  readonly ref: number;
  readonly tone: "plain" | "building" | "freed";
  /** The part of the top edge that is in view, where the title and the refcount go. */
  readonly header: { readonly left: number; readonly right: number; readonly stacked: boolean };
  readonly figures: string;
  /** Which part of the header the step is about. */
  readonly active?: "ref" | "figures";
  readonly contents: Contents;
}

export interface HandleShape extends Shape, Rect {
  readonly names: readonly string[];
  readonly name: string;
  readonly type: string;
  readonly title: string;
  readonly tone: "plain" | "active" | "disposed";
}

export interface Picture {
  readonly blocks: readonly BlockShape[];
  readonly handles: readonly HandleShape[];
  /** From handles to blocks. */
  readonly arrows: readonly ArrowShape[];
  /** What passes under the contents: the way that a node has just come, and the arrows of containers in nodes. */
  readonly trails: readonly ArrowShape[];
  /** Pointers whose block is not on the stage. */
  readonly tags: readonly TagShape[];
  /** The zoom beyond which its overviews show nothing more, or 0. */
  readonly deepestZoom: number;
  /** How many blocks lie beyond each side of the view. */
  readonly unseen: { readonly left: number; readonly right: number };
}

export function emptyContents(): Contents {
  return { maps: [], cells: [], arrows: [], nodes: [], notes: [], tags: [] };
}

/** The line between a block's old storage and its new. */
export function divider(block: number, points: readonly Point[]): ArrowShape {
  return { id: `divider:${block}`, tone: "divider", end: "none", points };
}

/** How far a node's way from `from` to `to` bows upward. */
export function arcLift(from: Point, to: Point): number {
  return Math.min(44, Math.abs(to.x - from.x) / 6);
}

/** The way that a node has just come. */
export interface Trail {
  readonly from: Rect;
  /** What the dashed line points at: the node, or the bucket that it hangs from. */
  readonly to: Rect;
  /** The side by which the line leaves, which should be one where nothing is in the way.  */
  readonly leaves: "top" | "left" | "bottom";
}

export function trailArrow(id: string, trail: Trail): ArrowShape {
  return { id, points: trailPoints(trail), tone: "trail", curved: true };
}

function trailPoints({ from, to, leaves }: Trail): Point[] {
  const top = { x: centre(from).x, y: from.y };
  const end = { x: centre(to).x, y: to.y - 1 };
  const above = (point: Point, by: number): Point => ({ ...point, y: point.y - by });
  if (leaves === "left") {
    const start = { x: from.x, y: centre(from).y };
    return [
      start,
      { x: start.x - 46, y: start.y + 12 },
      above(end, Math.min(70, (end.y - start.y) * 0.7)),
      end,
    ];
  }
  if (leaves === "bottom") {
    const start = { ...top, y: bottom(from) };
    const bend = Math.max(24, (end.y - start.y) / 2);
    return [start, above(start, -bend), above(end, bend), end];
  }

  const rise = Math.max(18, (4 / 3) * arcLift(from, to));
  const lean = (end.x - top.x) / 4;
  return [
    top,
    { x: top.x + lean, y: top.y - rise },
    { x: end.x - Math.sign(lean) * Math.min(60, Math.abs(lean)), y: end.y - rise },
    end,
  ];
}

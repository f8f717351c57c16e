// What a layout hands to the views: plain shapes with ids. A shape that keeps its id from step to step travels.
import { centre, type Point, type Rect } from "./geometry.ts";

export interface Shape {
  readonly id: string;
}

export interface CellShape extends Shape, Rect {
  readonly text: string;
  readonly tone: "empty" | "used" | "active" | "freed";
}

export interface NodeShape extends Shape, Rect {
  readonly key: string;
  readonly value: string;
  /** The whole text, for hovering. */
  readonly title: string;
  /** `sought`, `removed` and `vacated` are outlines of what is not in the container. */
  readonly tone: "plain" | "active" | "match" | "pointed" | "sought" | "removed" | "vacated";
  /** The `data-` attributes of a real node. */
  readonly data?: Readonly<Record<string, string | number>>;
  /** Where it comes from in this step, along an arc. Stepping back takes it there again. */
  readonly origin?: Point;
}

export interface ArrowShape extends Shape {
  readonly points: readonly Point[];
  readonly tone: "link" | "active" | "owner" | "pending" | "trail" | "pointer";
  /** A curve has four points, the middle two its control points. Other arrows are lines with rounded corners. */
  readonly curved?: boolean;
  /** A bar ends a pointer to nothing. */
  readonly end?: "head" | "bar" | "none";
}

export interface NoteShape extends Shape, Point {
  readonly text: string;
  readonly tone: "plain" | "active" | "match";
  readonly anchor: "start" | "middle";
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
  readonly cells: CellShape[];
  readonly arrows: ArrowShape[];
  readonly nodes: NodeShape[];
  readonly notes: NoteShape[];
  readonly tags: TagShape[];
}

export interface BlockShape extends Shape, Rect {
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
  /** The way that a node has just come. */
  readonly trails: readonly ArrowShape[];
  /** Pointers whose block is not on the stage. */
  readonly tags: readonly TagShape[];
}

export function emptyContents(): Contents {
  return { cells: [], arrows: [], nodes: [], notes: [], tags: [] };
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
  /** The side by which the line leaves, which should be one where nothing is in the way. */
  readonly leaves: "top" | "left";
}

export function trailArrow(id: string, { from, to, leaves }: Trail): ArrowShape {
  const end = { x: centre(to).x, y: to.y - 1 };
  const rise = Math.max(18, (4 / 3) * arcLift(from, to));
  const start = leaves === "top" ? { x: centre(from).x, y: from.y } : { x: from.x, y: centre(from).y };
  const lean = (end.x - start.x) / 4;
  const controls =
    leaves === "top"
      ? [
          { x: start.x + lean, y: start.y - rise },
          { x: end.x - Math.sign(lean) * Math.min(60, Math.abs(lean)), y: end.y - rise },
        ]
      : [
          { x: start.x - 46, y: start.y + 12 },
          { x: end.x, y: end.y - Math.min(70, (end.y - start.y) * 0.7) },
        ];
  return { id, points: [start, ...controls, end], tone: "trail", curved: true };
}

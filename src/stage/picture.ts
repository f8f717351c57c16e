// What a layout hands to the views: plain shapes with ids. A shape that keeps its id from step to step travels.
import type { Point, Rect } from "./geometry.ts";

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
  /** A curve has three points, the middle one its control point. Other arrows are lines with rounded corners. */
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

/** The dashed way from where a node was to where it is. */
export function trailBetween(id: string, from: Rect, to: Rect): ArrowShape {
  const level = Math.abs(from.y - to.y) < 2 * to.height;
  const start = { x: from.x + from.width, y: from.y + from.height / 2 };
  const end = {
    x: to.x + Math.min(14, to.width / 2),
    y: level || from.y < to.y ? to.y - 1 : to.y + to.height + 1,
  };
  const control = level
    ? { x: (start.x + end.x) / 2 + (end.x - start.x) / 4, y: end.y - 2 * arcLift(from, to) }
    : { x: end.x - 24, y: start.y };
  return { id, points: [start, control, end], tone: "trail", curved: true };
}

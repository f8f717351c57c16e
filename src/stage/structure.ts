// What the stage needs from each structure in order to draw its blocks.
import type { Address } from "../../lib/trace/cells.ts";
import type { Observer } from "../timeline/run.ts";
import type { Scene } from "../timeline/scene.ts";
import type { Step } from "../timeline/step.ts";
import type { Point, Rect, Size } from "./geometry.ts";
import type { Contents, Trail } from "./picture.ts";
import type { PointerView } from "./pointers.ts";

/** The space that a block's contents may count on. */
export interface Room {
  /** How tightly to pack, from 0 (the most generous) to `TIGHTEST`. Each structure decides what that means. */
  readonly density: number;
  /** Its share of the stage. Contents that cannot be made to fit may exceed it. */
  readonly width: number;
  readonly height: number;
  /** Whether the block belongs to a container inside another, and should take little height. */
  readonly inner: boolean;
  /** The width to keep free for the names of iterators; 0 if the block never has any. */
  readonly tagWidth: number;
  readonly showSpans: boolean;
}

/** The stage's size, and the user's settings for it. */
export interface Viewport extends Size {
  /** Whether a probing table shows its offsets and entries. */
  readonly showSpans: boolean;
}

/** The densities below this one enlarge a small picture in ways of their own. A run keeps to one of them, or to none. */
export const ROOMY = 2;
export const TIGHTEST = 10;
/** The density for a picture that cannot fit, and is followed instead. */
export const FOLLOWING = 3;

export interface Canvas {
  /** Where the body's corner goes. */
  readonly origin: Point;
  /** What the camera sees. */
  readonly view: Rect;
  /** Pixels for each unit of the picture. */
  readonly zoom: number;
  /** Shapes outside this, which holds the view, may be left out. */
  readonly drawn: Rect;
  /** The pointers into this block. */
  readonly pointers: readonly PointerView[];
}

/** A block's contents, measured but not yet drawn. */
export interface Body extends Size {
  /** Its size and the like, for the header. A narrow header leaves out the last ones. */
  readonly figures: readonly string[];
  /** Whether this step is about those figures. */
  readonly figuresActive: boolean;
  /** Where the arrow of a container in a node leaves it, if not at the side. */
  readonly outlet?: "bottom";
  /** Where a node is, relative to the body. */
  nodeRect(node: Address): Rect | undefined;
  /** Where a step acts, relative to the body. The first matters most. */
  focus(step: Step): Rect[];
  draw(canvas: Canvas): Drawing;
}

export interface Drawing extends Contents {
  /** A node's way within the block. */
  readonly trail?: Trail;
  /** An overview has more to show, down to this zoom. */
  readonly deepestZoom?: number;
}

/** One run's layout of one structure. It sees all steps ahead of time, so that it can leave room for what will come. */
export interface StructureLayout extends Observer {
  /** Whether its blocks are long and low. */
  readonly isFlat?: boolean;
  /** Works for a block that does not exist yet, too. `step` is given only if it is about this block. */
  measure(block: Address, scene: Scene, step: Step | undefined, room: Room): Body;
  /** The most room that a block needs at any step. */
  peak(block: Address, room: Room): Size;
  /** Whether the block has too many parts for any stage, so that trying to fit it is a waste. */
  isHuge(block: Address, scene: Scene): boolean;
}

/** A storage or bucket array is `old` while a reallocation or rehash empties it, and `freed` in the step that ends that. */
export type StorageRole = "current" | "old" | "freed";

/** A block that changes its storage more often than this has no peak worth working out. */
export const MOST_STORAGES = 16;
export const BOUNDLESS: Size = { width: Infinity, height: Infinity };

export function largest(sizes: readonly Size[]): Size {
  return sizes.reduce(
    (most, { width, height }) => ({
      width: Math.max(most.width, width),
      height: Math.max(most.height, height),
    }),
    { width: 0, height: 0 },
  );
}

/** The parts of its room's width that contents in rows are tried at. */
const TRIED_WIDTHS = [1, 0.94, 0.88, 0.82, 0.76, 0.7, 0.6];
/** A block's header is about this wide, so narrower contents gain nothing. */
const NARROWEST = 364;
/** About what handles and header add to the height. */
const ABOVE_THE_BODY = 130;

/** For contents that can take any width: those that can be shown largest. */
export function bestFit<T>(room: Room, make: (width: number) => T, sizeOf: (made: T) => Size): T {
  const tries = TRIED_WIDTHS.map((part) => {
    const made = make(Math.max(room.width * part, Math.min(room.width, NARROWEST)));
    const { width, height } = sizeOf(made);
    return {
      made,
      scale: Math.min(room.width / width, (room.height + ABOVE_THE_BODY) / (height + ABOVE_THE_BODY)),
    };
  });
  return tries.reduce((best, each) => (each.scale > best.scale ? each : best)).made;
}

// Where a QContiguousCache's slots go: round an ellipse, or if they are too many for that, in rows that wrap.
import {
  bottom,
  centre,
  grow,
  overlaps,
  right,
  shift,
  union,
  type Point,
  type Rect,
  type Size,
} from "../geometry.ts";
import { NOTE } from "./notes.ts";

/** What a ring has to make room for. */
export interface RingParts {
  readonly capacity: number;
  readonly nodeWidth: number;
  /** The letters of its longest index. */
  readonly indexLetters: number;
}

export interface RingShape extends Size {
  /** The middle of the room for the sum that gives a slot, and for an item that is overwritten. */
  readonly hub: Point;
  rectOf(slot: number): Rect;
  /** Where a slot's number goes, and each of so many lines about its item. A line without room has no place. */
  labelsOf(slot: number, lines: number): { slot?: Point; lines: Point[] };
  /** The line from a slot to the next, if one is drawn. */
  trackAfter(slot: number): Point[];
  /** At least those slots that lie in a part of the body. */
  slotsIn(area: Rect): number[];
}

const SLOT_HEIGHT = 26;
const HUB_HEIGHT = 64;
/** No larger ring is tried on an ellipse. */
export const MOST_ON_A_RING = 40;
const LEAST_RADIUS = 100;
const RADIUS_STEP = 4;
const LABEL_GAP = 4;
const TRACK_SAMPLES = 48;
const END_WORD_WIDTH = 30;
const ROW = { gap: 6, pitch: 67, margin: 18 };
/** A larger ring is laid out as a square, so that no coordinate grows beyond what a browser draws exactly. */
const MOST_IN_NARROW_ROWS = 4096;

const upTo = (count: number): number[] => Array.from({ length: Math.max(0, count) }, (_, index) => index);
const slotLetters = ({ capacity }: RingParts): number => String(Math.max(0, capacity - 1)).length;
const indexWidth = ({ indexLetters }: RingParts): number =>
  Math.max(END_WORD_WIDTH, indexLetters * NOTE.digit + 10);

function boxAt({ x, y }: Point, { width, height }: Size): Rect {
  return { x: x - width / 2, y: y - height / 2, width, height };
}

function hubSize(parts: RingParts): Size {
  const sum =
    (Math.max(parts.indexLetters, "[index]".length) + ` mod ${parts.capacity}`.length) * NOTE.letter;
  return { width: Math.max(parts.nodeWidth, sum + 16), height: HUB_HEIGHT };
}

/** A box of `size` just clear of `rect`, outward for `way` 1 and inward for -1. */
function beside(rect: Rect, normal: Point, way: number, size: Size): Rect {
  const reach = Math.min(
    ((rect.width + size.width) / 2 + LABEL_GAP + 2) / Math.abs(normal.x),
    ((rect.height + size.height) / 2 + LABEL_GAP) / Math.abs(normal.y),
  );
  const { x, y } = centre(rect);
  return boxAt({ x: x + way * reach * normal.x, y: y + way * reach * normal.y }, size);
}

/** The slots clockwise from the top of an ellipse about (0, 0), each with its number inside and its index outside. */
class Ellipse {
  constructor(
    readonly parts: RingParts,
    readonly radii: Point,
  ) {}

  pointAt(slot: number): Point {
    const angle = (2 * Math.PI * slot) / this.parts.capacity;
    return { x: this.radii.x * Math.sin(angle), y: -this.radii.y * Math.cos(angle) };
  }

  boxesOf(slot: number, lines = 2): [node: Rect, inner: Rect, outer: Rect] {
    const { parts, radii } = this;
    const point = this.pointAt(slot);
    const node = boxAt(point, { width: parts.nodeWidth, height: SLOT_HEIGHT });
    const normal = { x: point.x / radii.x ** 2, y: point.y / radii.y ** 2 };
    return [
      node,
      beside(node, normal, -1, { width: slotLetters(parts) * NOTE.letter, height: NOTE.height - 3 }),
      beside(node, normal, 1, { width: indexWidth(parts), height: lines * NOTE.height }),
    ];
  }

  get bounds(): Rect {
    const { x, y } = this.radii;
    const track = boxAt({ x: 0, y: 0 }, { width: 2 * x + 4, height: 2 * y + 4 });
    return upTo(this.parts.capacity)
      .flatMap((slot) => this.boxesOf(slot, 3))
      .reduce(union, track);
  }

  get isCrowded(): boolean {
    const hub = boxAt({ x: 0, y: 0 }, hubSize(this.parts));
    const slots = upTo(this.parts.capacity).map((slot) => this.boxesOf(slot));
    return slots.some((own, slot) => {
      const next = slots.length > 1 ? slots[(slot + 1) % slots.length] : [];
      if (next[0] && overlaps(grow(own[0], 8), next[0])) return true;
      return own.some((box) => [hub, ...next].some((other) => overlaps(grow(box, 1), other)));
    });
  }
}

/** The smallest circle with room for every label. One that is higher than `height` is flattened, if that helps. */
function smallestEllipse(parts: RingParts, height: number): Ellipse {
  const flattest = (height - SLOT_HEIGHT) / 2 - 3 * NOTE.height - LABEL_GAP;
  for (let radius = LEAST_RADIUS; ; radius += RADIUS_STEP) {
    const ellipse = new Ellipse(parts, { x: radius, y: Math.min(radius, Math.max(flattest, radius / 2.4)) });
    if (!ellipse.isCrowded) return ellipse;
  }
}

export function roundShape(parts: RingParts, height: number): RingShape {
  const ellipse = smallestEllipse(parts, height);
  const { bounds } = ellipse;
  const hub = { x: -bounds.x, y: -bounds.y };
  const boxesOf = (slot: number, lines?: number): Rect[] =>
    ellipse.boxesOf(slot, lines).map((box) => shift(box, hub));
  return {
    width: bounds.width,
    height: bounds.height,
    hub,
    rectOf: (slot) => boxesOf(slot)[0],
    labelsOf(slot, lines) {
      const [, inner, outer] = boxesOf(slot, lines);
      const { x } = centre(outer);
      return {
        slot: centre(inner),
        lines: upTo(lines).map((line) => ({ x, y: outer.y + (line + 0.5) * NOTE.height })),
      };
    },
    trackAfter(slot) {
      const ends = [slot, slot + 1].map((each) => grow(ellipse.boxesOf(each)[0], 2));
      return upTo(TRACK_SAMPLES)
        .map((sample) => ellipse.pointAt(slot + sample / TRACK_SAMPLES))
        .filter((point) => !ends.some((end) => overlaps(end, { ...point, width: 0, height: 0 })))
        .map(({ x, y }) => ({ x: x + hub.x, y: y + hub.y }));
    },
    slotsIn: () => upTo(parts.capacity),
  };
}

/** Rows of slots. A line leads from the very last back to the first, which closes the ring. */
export function unrolledShape(parts: RingParts, width: number): RingShape {
  const { capacity, nodeWidth } = parts;
  const pitch = Math.max(nodeWidth, indexWidth(parts), slotLetters(parts) * NOTE.letter) + ROW.gap;
  const fitting = Math.max(2, Math.floor((width - ROW.margin) / pitch));
  const columns =
    capacity > MOST_IN_NARROW_ROWS ? Math.ceil(Math.sqrt(capacity)) : Math.min(capacity, fitting);
  const rows = Math.ceil(capacity / Math.max(1, columns));
  const top = HUB_HEIGHT + NOTE.height + 4;
  const rectOf = (slot: number): Rect => ({
    x: ROW.margin + (slot % columns) * pitch + (pitch - ROW.gap - nodeWidth) / 2,
    y: top + Math.floor(slot / columns) * ROW.pitch,
    width: nodeWidth,
    height: SLOT_HEIGHT,
  });
  const whole = Math.max(hubSize(parts).width, ROW.margin + columns * pitch + 8);
  const between = (from: number, to: number, count: number): number[] => {
    const first = Math.max(0, Math.floor(from));
    return upTo(Math.min(count, Math.ceil(to)) - first).map((nth) => first + nth);
  };
  return {
    width: whole,
    height: rows > 0 ? top + rows * ROW.pitch - 8 : HUB_HEIGHT,
    hub: { x: Math.min(whole, width) / 2, y: HUB_HEIGHT / 2 },
    rectOf,
    labelsOf(slot, lines) {
      const rect = rectOf(slot);
      const [above, below] = [rect.y - 9, bottom(rect) + 9].map((y) => ({ x: centre(rect).x, y }));
      return lines > 1 ? { lines: [above, below] } : { slot: below, lines: [above] };
    },
    trackAfter(slot) {
      if (slot < capacity - 1) return [];
      const [from, to] = [rectOf(slot), rectOf(0)];
      const [out, under] = [right(from) + 10, bottom(from) + 23];
      return [
        { x: right(from), y: centre(from).y },
        { x: out, y: centre(from).y },
        { x: out, y: under },
        { x: 2, y: under },
        { x: 2, y: centre(to).y },
        { x: to.x - 1, y: centre(to).y },
      ];
    },
    slotsIn(area) {
      const across = between((area.x - ROW.margin) / pitch, (right(area) - ROW.margin) / pitch, columns);
      return between((area.y - top) / ROW.pitch, (bottom(area) - top) / ROW.pitch + 1, rows)
        .flatMap((row) => across.map((column) => row * columns + column))
        .filter((slot) => slot < capacity);
    },
  };
}

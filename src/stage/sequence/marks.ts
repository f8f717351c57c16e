// What is written above and below the items of an array or list: stretches, and the marks of an algorithm.
import type { Address } from "../../../lib/trace/cells.ts";
import { SEQUENCE } from "../../../lib/trace/sequence-cells.ts";
import type { Scene } from "../../timeline/scene.ts";
import { fieldOf, type Step } from "../../timeline/step.ts";
import { bottom, centre, clamp, right, union, type Rect } from "../geometry.ts";
import { soughtShape, soughtWidth } from "../node-shape.ts";
import type { Contents } from "../picture.ts";

/** Above the items, for the value sought and for the names of pivot and scans. */
export const MARK_LANE = 25;
/** Below them, for a bracket and its label. */
export const BRACKET_LANE = 24;
const NOTE_LETTER = 6.8;
const SOUGHT = { height: 20, letters: 12 };

/** A place that is in view, with the item in it, if any. */
export interface Seat {
  readonly index: number;
  readonly node: Address;
  readonly box: Rect;
}

export interface Seats {
  readonly block: Address;
  readonly all: readonly Seat[];
  /** How far below the seats brackets go. */
  readonly drop: number;
  /** What labels stay within. */
  readonly body: Rect;
}

interface Stretch {
  readonly name: string;
  readonly from: number;
  readonly to: number;
  /** The first that fits is shown. */
  readonly labels: readonly string[];
  readonly active: boolean;
}

/** A bracket under some indexes, in as many pieces as they have rows. */
export function drawStretch(
  { block, all, drop }: Seats,
  { name, from, to, labels, active }: Stretch,
  into: Contents,
): void {
  const rows = new Map<string, Rect>();
  let piece = 0;
  for (const [at, { index, box }] of all.entries()) {
    if (at > 0 && all[at - 1].box.y !== box.y) piece++;
    const id = `${name}:${block}:${piece}`;
    if (index >= from && index < to) rows.set(id, union(rows.get(id) ?? box, box));
  }
  const widest = Math.max(...Array.from(rows.values(), ({ width }) => width));
  let text = labels.find((label) => label.length * NOTE_LETTER <= widest);
  for (const [id, row] of rows) {
    const [left, end, y] = [row.x + 2, right(row) - 2, bottom(row) + drop + 7];
    const points = [
      { x: left, y: y - 4 },
      { x: left, y },
      { x: end, y },
      { x: end, y: y - 4 },
    ];
    into.arrows.push({ id, points, tone: active ? "active" : "faint", end: "none" });
    if (!text || row.width < widest) continue;
    into.notes.push({
      id: `${name}:${block}`,
      x: centre(row).x,
      y: y + 10,
      text,
      tone: active ? "active" : "quiet",
      anchor: "middle",
    });
    text = undefined;
  }
}

/** The indexes that a running algorithm is working on. */
export function partOf(scene: Scene, block: Address): { from: number; to: number } | undefined {
  const [algorithm, from, to] = [SEQUENCE.algorithm, SEQUENCE.partFrom, SEQUENCE.partTo].map((cell) =>
    scene.read(block + cell),
  );
  return algorithm ? { from, to } : undefined;
}

/** What a running algorithm calls the item at an index. */
export function markOf(scene: Scene, block: Address, index: number, node: Address): string | undefined {
  if (node && node === scene.read(block + SEQUENCE.pivot)) return "pivot";
  const scans = (["low", "high"] as const).filter((scan) => scene.read(block + SEQUENCE[scan]) === index + 1);
  return scans.length > 1 ? "both" : scans[0];
}

export function drawAlgorithm(seats: Seats, scene: Scene, step: Step | undefined, into: Contents): void {
  const { block, all, body } = seats;
  const part = partOf(scene, block);
  if (!part) return;
  const cell = (offset: number): number => scene.read(block + offset);
  const [from, to, split] = [cell(SEQUENCE.from), cell(SEQUENCE.to), cell(SEQUENCE.split) - 1];
  const isWhole = from === part.from && to === part.to;
  const stretches: Stretch[] = [
    { name: "before", from, to: part.from, labels: [], active: false },
    { name: "after", from: part.to, to, labels: [], active: false },
    ...(split < 0
      ? [
          {
            name: "part",
            ...part,
            labels: isWhole ? ["the range", "range"] : ["this part", "part"],
            active: true,
          },
        ]
      : [
          { name: "part", from: part.from, to: split, labels: ["left"], active: true },
          { name: "second", from: split, to: part.to, labels: ["right"], active: true },
        ]),
  ];
  for (const stretch of stretches) drawStretch(seats, stretch, into);

  for (const { index, node, box } of all) {
    if (
      node &&
      node === fieldOf(step, "node") &&
      (step?.kind === "compareBound" || step?.kind === "compareValue")
    ) {
      const width = soughtWidth(scene, step.value, SOUGHT.letters);
      const x = clamp(centre(box).x - width / 2, body.x, right(body) - width);
      into.nodes.push(
        soughtShape(scene, block, step.value, { x, y: box.y - MARK_LANE + 1, width, height: SOUGHT.height }),
      );
      continue;
    }
    const text = markOf(scene, block, index, node);
    if (text)
      into.notes.push({
        id: `${text}:${block}`,
        x: centre(box).x,
        y: box.y - 10,
        text,
        tone: "active",
        anchor: "middle",
      });
  }
}

import { POINTER, PointerStyle, type Address } from "../../lib/trace/cells.ts";
import { isDead, itemAt, type Cast, type Scene } from "../timeline/scene.ts";
import { fieldOf, type Step } from "../timeline/step.ts";
import { bottom, centre, clamp, right, type Point, type Rect } from "./geometry.ts";
import type { Contents, TagShape } from "./picture.ts";
import { LETTER_WIDTH, fit, measure } from "./text.ts";

export const LOOP_NAME = "for";
const TAG_HEIGHT = 17;
export const TAG_GAP = 4;
const TIP_INSET = 8;
const TAG_PADDING = 16;
const LONGEST_TAG = 9;
const CARET_GAP = 8;

/** An iterator or reference as the stage shows it. */
export interface PointerView {
  readonly id: string;
  readonly name: string;
  readonly block: Address;
  /** 0 at the end. */
  readonly node: Address;
  /** The record that it lives by: its node, or in an array the anchor of its slot. */
  readonly place: Address;
  /** A Java-style iterator stands before its node. */
  readonly between: boolean;
  readonly dead: boolean;
  readonly active: boolean;
}

export function pointersIn(scene: Scene, cast: Cast, step: Step | undefined): PointerView[] {
  return cast.pointers.flatMap((pointer) => {
    const names = cast.namesOf(pointer);
    const dead = isDead(scene, pointer);
    if (names.length === 0 && dead) return [];
    return {
      // By name, so that `it = hash.erase(it)` moves one tag.
      id: `pointer:${names[0]?.address ?? pointer}`,
      name: [...new Set(names.map(({ text }) => text))].join(", ") || LOOP_NAME,
      block: scene.read(pointer + POINTER.block),
      node: itemAt(scene, pointer),
      place: scene.read(pointer + POINTER.node),
      between: scene.read(pointer + POINTER.style) === PointerStyle.between,
      dead,
      active: pointer === (step?.kind === "bind" ? step.target : fieldOf(step, "pointer")),
    };
  });
}

export function isAtItem({ node, dead }: PointerView): boolean {
  return node !== 0 && !dead;
}

export function tagWidth(name: string): number {
  return Math.min(LONGEST_TAG, measure(name)) * LETTER_WIDTH + TAG_PADDING;
}

/** Tags side by side, from a point at their left middle. Those beyond `width` are folded into the last one's title. */
export function tagRow(pointers: readonly PointerView[], start: Point, width: number): TagShape[] {
  const tags: TagShape[] = [];
  const ordered = pointers.toSorted((a, b) => Number(a.dead) - Number(b.dead));
  let x = start.x;
  for (const [index, pointer] of ordered.entries()) {
    const own = tagWidth(pointer.name);
    const next = ordered[index + 1];
    const isLast = !next || x + own + TAG_GAP + tagWidth(next.name) > start.x + width + 0.5;
    const group = isLast ? ordered.slice(index) : [pointer];
    const name = group.map((member) => member.name).join(",");
    const letters = Math.max(2, Math.floor((start.x + width - x - TAG_PADDING) / LETTER_WIDTH + 0.01));
    const text = fit(name, Math.min(LONGEST_TAG, letters));
    tags.push({
      id: pointer.id,
      x,
      y: start.y - TAG_HEIGHT / 2,
      width: tagWidth(text),
      height: TAG_HEIGHT,
      text,
      title: group
        .map((member) => `${member.name}${member.dead ? " (dead)" : member.node ? "" : " (at the end)"}`)
        .join(", "),
      tone: pointer.dead ? "dead" : group.some((member) => member.active) ? "active" : "live",
    });
    if (isLast) break;
    x += own + TAG_GAP;
  }
  return tags;
}

/** The node that a pointer is at, where it has one. */
type BoxOf = (pointer: PointerView) => Rect | undefined;

/** A Java-style iterator is a bar, `gap` before its node. */
function caret(pointer: PointerView, box: Rect, gap: number): Contents["arrows"][number] {
  const x = box.x - gap;
  return {
    id: `caret:${pointer.id}`,
    tone: "pointer",
    end: "none",
    points: [
      { x, y: box.y - 2 },
      { x, y: bottom(box) + 2 },
    ],
  };
}

/** Each tag right below its node, pointing up. None reaches past `end`, or into the next. */
export function tagsBelow(
  pointers: readonly PointerView[],
  boxOf: BoxOf,
  end: number,
  into: Contents,
  gap = CARET_GAP,
): void {
  const groups = new Map<Rect, PointerView[]>();
  for (const pointer of pointers) {
    const box = boxOf(pointer);
    if (box) groups.set(box, [...(groups.get(box) ?? []), pointer]);
    if (box && pointer.between) into.arrows.push(caret(pointer, box, gap));
  }
  // From right to left, so that a long name can slide left under its node.
  const limits = new Map<number, number>();
  for (const [box, group] of [...groups].sort(([a], [b]) => b.x - a.x)) {
    const ordered = group.toSorted((a, b) => Number(b.between) - Number(a.between));
    const tip = ordered[0].between ? box.x - gap : box.x + Math.min(box.width / 2, 2 * TIP_INSET);
    const limit = limits.get(box.y) ?? end;
    const wanted = ordered.reduce((sum, { name }) => sum + tagWidth(name) + TAG_GAP, -TAG_GAP);
    const isLeftmost = ![...groups.keys()].some((other) => other.y === box.y && other.x < box.x);
    const reach = isLeftmost && ordered.length > 1 ? wanted / 2 : 12;
    const x = Math.max(box.x - reach, Math.min(tip - TIP_INSET, limit - wanted));
    const tags = tagRow(ordered, { x, y: bottom(box) + 6 + TAG_HEIGHT / 2 }, limit - x);
    into.tags.push(
      // One that is too far along to point up at the node points at the tag before it.
      ...tags.map((tag, index) =>
        index > 0 && tag.x + TIP_INSET > right(box)
          ? tag
          : { ...tag, tip: clamp(tip - tag.x, TIP_INSET, tag.width - TIP_INSET) },
      ),
    );
    limits.set(box.y, x - 2);
  }
}

/** Tags behind the last of the `boxes` in their node's line. */
export function tagsBeside(
  pointers: readonly PointerView[],
  boxOf: BoxOf,
  boxes: readonly Rect[],
  end: number,
  into: Contents,
): void {
  const lineOf = (pointer: PointerView): number => centre(boxOf(pointer) ?? boxes[0]).y;
  for (const y of new Set(pointers.map(lineOf))) {
    const x = Math.max(...boxes.filter((box) => centre(box).y === y).map(right)) + TAG_GAP;
    into.tags.push(
      ...tagRow(
        pointers.filter((pointer) => lineOf(pointer) === y),
        { x, y },
        end - x + TAG_GAP,
      ),
    );
  }
  for (const pointer of pointers) {
    const box = boxOf(pointer);
    if (box && pointer.between) into.arrows.push(caret(pointer, box, CARET_GAP));
  }
}

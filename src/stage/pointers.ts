import { POINTER, PointerStyle, type Address } from "../../lib/trace/cells.ts";
import { isDead, type Cast, type Scene } from "../timeline/scene.ts";
import { fieldOf, type Step } from "../timeline/step.ts";
import type { Point } from "./geometry.ts";
import type { TagShape } from "./picture.ts";
import { LETTER_WIDTH, fit, measure } from "./text.ts";

export const LOOP_NAME = "for";
export const TAG_HEIGHT = 17;
export const TAG_GAP = 4;
const TAG_PADDING = 16;
const LONGEST_TAG = 9;

/** An iterator or reference as the stage shows it. */
export interface PointerView {
  readonly id: string;
  readonly name: string;
  readonly block: Address;
  /** 0 at the end. */
  readonly node: Address;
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
      node: scene.read(pointer + POINTER.node),
      between: scene.read(pointer + POINTER.style) === PointerStyle.between,
      dead,
      active: pointer === (step?.kind === "bind" ? step.target : fieldOf(step, "pointer")),
    };
  });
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
    const isLast = !next || x + own + TAG_GAP + tagWidth(next.name) > start.x + width;
    const group = isLast ? ordered.slice(index) : [pointer];
    const name = group.map((member) => member.name).join(",");
    const letters = Math.max(2, Math.floor((start.x + width - x - TAG_PADDING) / LETTER_WIDTH + 0.01));
    const text = fit(name, group.length > 1 ? Math.min(LONGEST_TAG, letters) : LONGEST_TAG);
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

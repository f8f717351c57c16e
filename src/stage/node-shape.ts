import { NODE, type Address, type Label } from "../../lib/trace/cells.ts";
import { labelsOf, type Scene } from "../timeline/scene.ts";
import { fieldOf, type Step } from "../timeline/step.ts";
import type { Rect } from "./geometry.ts";
import type { NodeShape } from "./picture.ts";
import type { PointerView } from "./pointers.ts";
import { LETTER_WIDTH, fit, fitKey, measure, onNode, unquoted } from "./text.ts";

export const NODE_PADDING = 5.5;
const VALUE_GAP = 7;
const LEAST_KEY_LETTERS = 2;

/** How many letters a node has for its key and for its value. A set's nodes have none for a value. */
export interface Letters {
  readonly key: number;
  readonly value: number;
}

/** No label is given more room than this, however much there is. */
const MOST_LETTERS = 24;

export function lettersOf(label: string): number {
  return Math.min(MOST_LETTERS, measure(onNode(label).slice(0, 4 * MOST_LETTERS)));
}

export function nodeWidth({ key, value }: Letters): number {
  const valueWidth = value > 0 ? VALUE_GAP + value * LETTER_WIDTH : 0;
  return Math.ceil(2 * NODE_PADDING + Math.max(LEAST_KEY_LETTERS, key) * LETTER_WIDTH + valueWidth);
}

/** The letters that a node has in a box of this width. Its key comes first. */
export function lettersIn(scene: Scene, node: Address, width: number): Letters {
  const [key, value] = labelsOf(scene, node).map(lettersOf);
  const all = Math.floor((width - 2 * NODE_PADDING) / LETTER_WIDTH);
  const left = Math.floor((width - nodeWidth({ key, value: 0 }) - VALUE_GAP) / LETTER_WIDTH);
  return value > 0 && left >= Math.min(2, value) ? { key, value: left } : { key: all, value: 0 };
}

/** How a step makes its own node stand out. */
export function toneInStep(node: Address, step: Step | undefined): "active" | "match" | undefined {
  if (!step) return undefined;
  if (fieldOf(step, "node") === node) return "equal" in step && step.equal ? "match" : "active";
  const partner =
    step.kind === "copyNode"
      ? step.originalNode
      : step.kind === "takeFromHeap"
        ? step.target
        : "other" in step && step.other;
  return partner === node ? "active" : undefined;
}

export function toneOf(
  node: Address,
  step: Step | undefined,
  pointers: readonly PointerView[],
): NodeShape["tone"] {
  const pointed = pointers.some((pointer) => pointer.node === node && !pointer.dead && !pointer.between);
  return toneInStep(node, step) ?? (pointed ? "pointed" : "plain");
}

/** A node that is in its container. `data` adds to its `data-key`. */
export function nodeShape(
  scene: Scene,
  node: Address,
  rect: Rect,
  letters: Letters,
  tone: NodeShape["tone"],
  data: NodeShape["data"],
): NodeShape {
  const [key, value] = labelsOf(scene, node);
  // What one of the two does not need, the other may use.
  const total = Math.max(LEAST_KEY_LETTERS, letters.key) + letters.value;
  const shownValue =
    letters.value === 0 ? "" : fit(onNode(value), Math.max(letters.value, total - lettersOf(key)));
  return {
    id: `node:${node}`,
    ...rect,
    key: fitKey(onNode(key), total - measure(shownValue)),
    value: shownValue,
    title: value ? `${key} → ${value}` : key,
    tone,
    data: data && { key: unquoted(key), ...data },
  };
}

/** The same with its value, if that is shown, in a second line. Each line has so many letters. */
export function stackedNodeShape(
  scene: Scene,
  node: Address,
  rect: Rect,
  letters: number,
  showsValue: boolean,
  tone: NodeShape["tone"],
): NodeShape {
  const value = showsValue ? fit(onNode(scene.textAt(node + NODE.value)), letters) : "";
  return { ...nodeShape(scene, node, rect, { key: letters, value: 0 }, tone, {}), value, stacked: true };
}

/** The width that the outline of a sought key would like, within so many letters. */
export function soughtWidth(scene: Scene, key: Label, letters: number): number {
  return nodeWidth({ key: Math.min(letters, lettersOf(scene.text(key))), value: 0 }) + 4;
}

/** The outline of a key that is being looked for. */
export function soughtShape(scene: Scene, block: Address, key: Label, rect: Rect): NodeShape {
  const label = scene.text(key);
  const letters = Math.max(
    LEAST_KEY_LETTERS,
    Math.floor((rect.width - 2 * NODE_PADDING) / LETTER_WIDTH + 0.01),
  );
  return {
    id: `sought:${block}:${key}`,
    ...rect,
    key: fitKey(onNode(label), letters),
    value: "",
    title: `Looking for ${label}`,
    tone: "sought",
  };
}

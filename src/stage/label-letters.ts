import type { Address, Label } from "../../lib/trace/cells.ts";
import { numberOfLabel } from "../timeline/packing.ts";
import type { Scene } from "../timeline/scene.ts";
import { lettersOf } from "./node-shape.ts";

/** One key is measured for several steps in a row. */
let last = { text: "", letters: 0 };

/** `lettersOf` for a label. A survey asks at almost every step, so a number's digits are counted without making its text. */
export function lettersOfLabel(scene: Scene, label: Label): number {
  const number = numberOfLabel(label);
  if (number !== undefined) {
    let letters = number < 0 ? 2 : 1;
    for (let power = 10, size = Math.abs(number); power <= size; power *= 10) letters++;
    return letters;
  }
  const text = scene.text(label);
  if (text !== last.text) last = { text, letters: lettersOf(text) };
  return last.letters;
}

export function lettersAt(scene: Scene, cell: Address): number {
  return lettersOfLabel(scene, scene.read(cell));
}

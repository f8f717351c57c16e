import type { Point } from "../geometry.ts";
import type { NoteShape } from "../picture.ts";

/** A note's line is so high, and a letter or a digit of it about so wide. */
export const NOTE = { height: 15, letter: 7.6, digit: 8.6 };

export function note(
  id: string,
  { x, y }: Point,
  text: string,
  tone: NoteShape["tone"],
  anchor: NoteShape["anchor"] = "middle",
): NoteShape {
  return { id, x, y, text, tone, anchor };
}

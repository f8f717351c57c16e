import { directivesOf } from "../lessons/directives.ts";
import { byLine, type TrapNote } from "../traps/note.ts";

/** What there is to say about one line: the traps that the run showed, and the notes that its author pinned. */
export interface FlaggedLine {
  readonly line: number;
  readonly traps: readonly TrapNote[];
  readonly pinned: readonly string[];
}

/** In the order of the lines. */
export function flaggedLines(text: string, notes: readonly TrapNote[]): Map<number, FlaggedLine> {
  const [traps, pinned] = [byLine(notes), new Map<number, string[]>()];
  for (const note of directivesOf(text).notes)
    pinned.set(note.line, [...(pinned.get(note.line) ?? []), note.text]);
  return new Map(
    [...traps.keys(), ...pinned.keys()]
      .sort((a, b) => a - b)
      .map((line) => [line, { line, traps: traps.get(line) ?? [], pinned: pinned.get(line) ?? [] }]),
  );
}

import type { Span } from "../compiler/program.ts";
import { plainText } from "../narration/markup.ts";

export const TRAP_TITLES = {
  entry: "Reading inserted a key",
  begin: "Reading copied the container",
  "shared-iterator": "One write changed two containers",
  "remove-in-walk": "A removal broke the walk",
  "dead-reference": "The reference had died",
  "find-end": "This end belongs to another block",
  "by-value": "The write went to a copy",
  order: "A hash has no order to rely on",
} as const;

export type Trap = keyof typeof TRAP_TITLES;

/** A trap that a run has shown for certain. The sentences carry the marks of `markup.ts`. */
export interface TrapNote {
  readonly trap: Trap;
  readonly position: number;
  readonly line: number;
  readonly span: Span;
  readonly happened: string;
  readonly cure: string;
}

export function headingOf({ trap, line }: TrapNote): string {
  return `Trap on line ${line}: ${TRAP_TITLES[trap]}`;
}

export function textOf({ trap, happened, cure }: TrapNote): string {
  return plainText(`${TRAP_TITLES[trap]}. ${happened} ${cure}`);
}

export function byLine(notes: readonly TrapNote[]): Map<number, TrapNote[]> {
  const lines = new Map<number, TrapNote[]>();
  for (const note of notes) lines.set(note.line, [...(lines.get(note.line) ?? []), note]);
  return lines;
}

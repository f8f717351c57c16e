// What the plain editor and the Monaco one have in common, so that one can take over from the other.
import type { Position } from "../compiler/program.ts";

export type Theme = "light" | "dark" | "contrast";

export interface EditorProblem {
  readonly message: string;
  readonly position: Position;
}

export interface EditorEvents {
  /** The user changed the text. Its lines end in `\n`. */
  onedit(source: string): void;
  onrun(): void;
  ongutter(line: number): void;
}

/** Where the user was in the plain editor. `anchor` and `caret` are offsets into the text. */
export interface Place {
  readonly focused: boolean;
  readonly anchor: number;
  readonly caret: number;
  readonly scrollTop: number;
}

/** In pixels, at a scale of 1. */
const METRICS = {
  fontSize: 13,
  lineHeight: 21,
  padding: 12,
  numberWidth: 23,
  numberGap: 11,
  scrollbar: 10,
};

export function metricsAt(scale: number): typeof METRICS {
  const scaled = Object.entries(METRICS).map(([name, pixels]) => [name, Math.round(pixels * scale)]);
  return Object.fromEntries(scaled) as typeof METRICS;
}

/** Both editors hold `\n` only. Every line and column stays what it was. */
export function withUnixLineEnds(text: string): string {
  return text.replace(/\r\n?/g, "\n");
}

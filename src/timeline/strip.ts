// The timeline's picture: a bar for each statement, as wide as its steps, and a taller one for each rehash and detach.
import { scaleLinear } from "d3";
import type { Episode } from "../../lib/trace/steps.ts";
import type { Run } from "./run.ts";

const BAR_GAP = 1.5;
const NARROWEST_BAR = 4;
const LABEL_WIDTH = 52;

export interface Bar {
  readonly x: number;
  readonly width: number;
}

export interface MarkBar extends Bar {
  readonly episode: Episode;
  /** The middle of its label, where there is room for one. */
  readonly labelAt?: number;
}

/** Bars that would be too narrow to see are merged, so their number is bounded by the width. */
export function layOutStrip(run: Run, width: number): { statements: Bar[]; marks: MarkBar[] } {
  const xOf = scaleLinear([0, Math.max(1, run.length)], [0, width]);
  const statements: Bar[] = [];
  let x = 0;
  for (const start of [...run.statements, run.length + 1]) {
    const end = start > run.length ? width + BAR_GAP : xOf(start - 0.5);
    if (end - x < NARROWEST_BAR && start <= run.length) continue;
    statements.push({ x, width: Math.max(1, end - x - BAR_GAP) });
    x = end;
  }

  const marks: MarkBar[] = [];
  const drawnTo: Record<Episode, number> = { rehash: -Infinity, detach: -Infinity };
  let labelledTo = -Infinity;
  for (const { episode, start, end } of run.marks) {
    const [left, right] = [xOf(start - 0.5), xOf(Math.min(run.length, end + 0.5))];
    if (right < drawnTo[episode] + 1) continue;
    const bar = { episode, x: Math.min(left, width - 3), width: Math.max(3, right - left - BAR_GAP) };
    const middle = Math.max(LABEL_WIDTH / 2, Math.min(width - LABEL_WIDTH / 2, bar.x + bar.width / 2));
    const labelled = middle - LABEL_WIDTH / 2 >= labelledTo;
    if (labelled) labelledTo = middle + LABEL_WIDTH / 2;
    drawnTo[episode] = bar.x + bar.width;
    marks.push({ ...bar, labelAt: labelled ? middle : undefined });
  }
  return { statements, marks };
}

// The timeline's picture: a bar for each statement, as wide as its steps, and a taller one for each episode.
import { scaleLinear } from "d3";
import type { Episode } from "../../lib/trace/steps.ts";
import { EPISODES } from "./episodes.ts";
import type { Run } from "./run.ts";

const BAR_GAP = 1.5;
const NARROWEST_BAR = 4;
const LETTER_WIDTH = 7;
const LABEL_GAP = 10;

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
  const drawnTo = new Map<Episode, number>();
  for (const { episode, start, end } of run.marks) {
    const [left, right] = [xOf(start - 0.5), xOf(Math.min(run.length, end + 0.5))];
    if (right < (drawnTo.get(episode) ?? -Infinity) + 1) continue;
    const bar = { episode, x: Math.min(left, width - 3), width: Math.max(3, right - left - BAR_GAP) };
    drawnTo.set(episode, bar.x + bar.width);
    marks.push(bar);
  }
  return { statements, marks: withLabels(marks, width) };
}

/** Labels each mark that has room for it: the major ones first, and among equals the earlier. */
function withLabels(marks: readonly MarkBar[], width: number): MarkBar[] {
  const rank = ({ episode }: MarkBar): number => (EPISODES[episode].minor ? 1 : 0);
  const labels = new Map<MarkBar, { middle: number; half: number }>();
  for (const mark of marks.toSorted((a, b) => rank(a) - rank(b))) {
    const half = (mark.episode.length * LETTER_WIDTH + LABEL_GAP) / 2;
    const middle = Math.max(half, Math.min(width - half, mark.x + mark.width / 2));
    if ([...labels.values()].every((other) => Math.abs(other.middle - middle) >= other.half + half))
      labels.set(mark, { middle, half });
  }
  return marks.map((mark) => ({ ...mark, labelAt: labels.get(mark)?.middle }));
}

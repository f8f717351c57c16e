// The timeline's picture: a bar for each statement, as wide as its steps, and a taller one for each episode.
import { scaleLinear } from "d3";
import type { Episode } from "../../lib/trace/steps.ts";
import { EPISODES } from "./episodes.ts";
import { countMarksUpTo, type Run } from "./run.ts";
import { countUpTo } from "./sorted.ts";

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
  if (!(width > 0)) return { statements: [], marks: [] };
  const xOf = scaleLinear([0, Math.max(1, run.length)], [0, width]);
  const positionAt = (x: number): number => (x / width) * run.length + 0.5;
  const statements: Bar[] = [];
  // Each bar's end is found by bisection, so a long run costs no more than a short one.
  for (let x = 0, next = 0; x <= width; next++) {
    next = Math.max(next, countUpTo(run.statements, Math.ceil(positionAt(x + NARROWEST_BAR)) - 1));
    const end = next < run.statements.length ? xOf(run.statements[next] - 0.5) : width + BAR_GAP;
    statements.push({ x, width: Math.max(1, end - x - BAR_GAP) });
    x = end;
  }

  const marks: MarkBar[] = [];
  for (const [episode, all] of run.marksByEpisode) {
    for (let index = 0, drawnTo = -width; index < all.length; index++) {
      // Of the marks that start under the last bar, only the last can reach beyond it.
      index = Math.max(index, countMarksUpTo(all, positionAt(drawnTo + 1)) - 1);
      const { start, end } = all[index];
      const [left, right] = [xOf(start - 0.5), xOf(Math.min(run.length, end + 0.5))];
      if (right < drawnTo + 1) continue;
      const bar = { episode, x: Math.min(left, width - 3), width: Math.max(3, right - left - BAR_GAP) };
      drawnTo = bar.x + bar.width;
      marks.push(bar);
    }
  }
  marks.sort((a, b) => a.x - b.x);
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

// Where each way of moving through a run leads. All positions stay within the run.
import type { Site } from "../compiler/program.ts";
import { countMarksUpTo, type Run } from "./run.ts";
import { countUpTo } from "./sorted.ts";

/** So many statements in a row may turn out to continue a line, before the search for its start is given up. */
const MOST_CONTINUATIONS = 1000;

export const LEVELS = ["line", "call", "detail"] as const;

/** How far one step goes: to the next line, to the end of the next container call, or to the next step. */
export type Level = (typeof LEVELS)[number];
export type Direction = 1 | -1;

export function stepFrom(run: Run, position: number, level: Level, direction: Direction): number {
  const next = position + direction;
  if (next <= 0 || next >= run.length) return Math.max(0, Math.min(run.length, next));
  if (level === "line") return nextLine(run, position, direction);
  return level === "call" ? nextCall(run, next, direction) : next;
}

/** The first position from `from` on at which a call is complete. */
function nextCall(run: Run, from: number, direction: Direction): number {
  let stop = from;
  while (stop > 0 && stop < run.length && !completesCall(run, stop)) {
    if (run.kindAt(stop + direction) === "bind") {
      stop += direction;
      continue;
    }
    // A stretch without calls is skipped, however long.
    const end = run.callEndFrom(stop + direction, direction);
    if (end === undefined) return direction > 0 ? run.length : 0;
    let named = end;
    while (direction < 0 && named + 1 < stop && run.kindAt(named + 1) === "bind") named++;
    stop = named;
  }
  return stop;
}

/** A call is complete once its result has its names. Before that, a new container would be drawn without one. */
function completesCall(run: Run, position: number): boolean {
  const binds = (at: number): boolean => run.kindAt(at) === "bind";
  if (binds(position + 1)) return false;
  let last = position;
  while (binds(last) && !run.endsCall(last)) last--;
  return run.endsCall(last);
}

function nextLine(run: Run, position: number, direction: Direction): number {
  let index =
    direction > 0 ? countUpTo(run.statements, position) : countUpTo(run.statements, position - 1) - 1;
  while (index > 0 && index < run.statements.length && continuesLine(run, index)) index += direction;
  return run.statements[index] ?? (direction > 0 ? run.length : 0);
}

/** Whether a statement is further along the line of the one before it. A loop's next turn starts the line again. */
function continuesLine(run: Run, index: number): boolean {
  const [before, site] = [index - 1, index].map((at) => run.program.sites[run.statementSites[at]]);
  const firstTurn = site.kind === "turn" && before.kind === "statement" && site.from === before.from;
  return site.start.line === before.start.line && (site.from > before.from || firstTurn);
}

/** The start of the next or the previous episode. */
export function markFrom(run: Run, position: number, direction: Direction): number | undefined {
  const { marks } = run;
  return marks[direction > 0 ? countMarksUpTo(marks, position) : countMarksUpTo(marks, position - 1) - 1]
    ?.start;
}

/** The next time that a line runs, starting over from the top if it has had its last. */
export function nextRunOf(run: Run, line: number, position: number): number | undefined {
  const { sites } = run.program;
  const startsHere = sites.some((site) => site.kind !== "call" && site.start.line === line);
  const onLine = sitesWhere(run, (site) =>
    startsHere ? site.start.line === line : site.start.line < line && line <= site.end.line,
  );
  const { siteIndex, statements } = run;
  const count = siteIndex.count(onLine, statements.length);
  const first = siteIndex.count(onLine, countUpTo(statements, position));
  for (let offset = 0; offset < Math.min(count, MOST_CONTINUATIONS); offset++) {
    const index = siteIndex.nth(onLine, ((first + offset) % count) + 1) ?? 0;
    if (!(index > 0 && continuesLine(run, index))) return statements[index];
  }
  return undefined;
}

/** The ids of the sites that pass a test. */
export function sitesWhere({ program }: Run, test: (site: Site) => boolean): number[] {
  return program.sites.flatMap((site, id) => (test(site) ? id : []));
}

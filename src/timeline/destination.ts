// Places in a run that can be named before it is recorded, and that keep their meaning when steps change.
import { stopsIn } from "../lessons/directives.ts";
import type { Run } from "./run.ts";
import { countUpTo } from "./sorted.ts";

/** The nth statement that ran (0 is before the first), and so many steps into it. */
export interface Moment {
  readonly statement: number;
  readonly offset: number;
}

export type Destination =
  | { readonly kind: "end" }
  | { readonly kind: "step"; readonly position: number }
  | { readonly kind: "moment"; readonly moment: Moment }
  /** The first statement to run of those from this offset to the end of the text. */
  | { readonly kind: "tail"; readonly from: number }
  /** A lesson's first stop, or else the start. */
  | { readonly kind: "firstStop" }
  /** The nth run of the statement at a place in the text, or else the same moment as before an edit. */
  | { readonly kind: "place"; readonly from: number; readonly turn: number; readonly moment: Moment };

export const START: Destination = { kind: "step", position: 0 };
export const FIRST_STOP: Destination = { kind: "firstStop" };

export function momentAt(run: Run, position: number): Moment {
  const statement = countUpTo(run.statements, position);
  return { statement, offset: position - (run.statements[statement - 1] ?? 0) };
}

/** The position of a destination, or `undefined` while more of the run is needed to tell. */
export function reach(run: Run, destination: Destination, complete: boolean): number | undefined {
  const atLast = complete ? run.length : undefined;
  switch (destination.kind) {
    case "end":
      return atLast;
    case "step":
      return destination.position <= run.length ? destination.position : atLast;
    case "moment":
      return reachMoment(run, destination.moment) ?? atLast;
    case "tail": {
      const index = run.statementSites.findIndex((site) => run.program.sites[site].from >= destination.from);
      return run.statements[index] ?? atLast;
    }
    case "firstStop":
      return stopsIn(run).at(0) ?? (complete ? 0 : undefined);
    case "place": {
      const runs = runsAt(run, destination.from);
      const statement =
        runs[destination.turn - 1] ?? (complete ? (runs.at(-1) ?? destination.moment.statement) : undefined);
      return statement === undefined
        ? undefined
        : (reachMoment(run, { ...destination.moment, statement }) ?? atLast);
    }
  }
}

/** The last step of a finished run's last statement. After it, the snippet's `using` variables are disposed. */
export function endOfCode(run: Run): number {
  if (run.stepAt(run.length)?.kind !== "finish") return run.length;
  const last = run.statementSites.findLastIndex((site) => run.program.sites[site].kind !== "dispose");
  return (run.statements[last + 1] ?? run.length) - 1;
}

/** An offset beyond the statement's steps stops at its last. */
function reachMoment(run: Run, { statement, offset }: Moment): number | undefined {
  if (statement > run.statements.length) return undefined;
  const position = Math.min(
    (run.statements[statement - 1] ?? 0) + offset,
    (run.statements[statement] ?? Infinity) - 1,
  );
  return position <= run.length ? position : undefined;
}

/** The numbers of the statements that ran at one place in the text. */
function runsAt(run: Run, from: number): number[] {
  const runs: number[] = [];
  run.statementSites.forEach((site, index) => {
    if (run.program.sites[site].from === from) runs.push(index + 1);
  });
  return runs;
}

/** Where a position in `run` is to be found again once its source has been edited into `edited`. */
export function followEdit(run: Run, position: number, edited: string): Destination {
  const moment = momentAt(run, position);
  if (moment.statement === 0) return START;
  const { from } = run.program.sites[run.statementSites[moment.statement - 1]];
  const turn = countUpTo(runsAt(run, from), moment.statement);
  return { kind: "place", from: shifted(from, run.source, edited), turn, moment };
}

/** Maps an offset through an edit, taken as one changed stretch between a common start and a common end. */
function shifted(offset: number, before: string, after: string): number {
  const shortest = Math.min(before.length, after.length);
  let suffix = 0;
  while (suffix < shortest && before.at(-1 - suffix) === after.at(-1 - suffix)) suffix++;
  return offset >= before.length - suffix ? offset + after.length - before.length : offset;
}

// Looks at a recorded run as the page does.
import { Playhead } from "../timeline/playhead.ts";
import type { Run } from "../timeline/run.ts";
import { record } from "./record.ts";

/** Put before a snippet, it imports the usual names and leaves the line numbers as they are. */
export const QT5 = 'import { QHash, QMultiHash, QSet, QString, int } from "bucketscope/qt5"; ';

export const QT6 =
  'import { QHash, QMap, QMultiHash, QMultiMap, QSet, QString, int } from "bucketscope/qt6"; ';

export function playheadAt(run: Run, position: number): Playhead {
  const playhead = new Playhead(run);
  playhead.seek(position);
  return playhead;
}

/** One playhead, at each position in turn from 0. */
export function* everyStep(run: Run): Generator<Playhead> {
  const playhead = new Playhead(run);
  for (let position = 0; position <= run.length; position++) {
    playhead.seek(position);
    yield playhead;
  }
}

/** The position at which the statement that starts with `code` is about to run for the nth time. */
export function positionOf(run: Run, code: string, turn = 1): number {
  const positions = run.statements.filter((_, index) =>
    run.source.startsWith(code, run.program.sites[run.statementSites[index]].from),
  );
  if (positions.length < turn) throw new Error(`"${code}" ran only ${positions.length} times.`);
  return positions[turn - 1];
}

export function outputOf(run: Run, position = run.length): string[] {
  return run.output(position, Infinity).lines.map(({ text }) => text);
}

/** Records a snippet that is to end without a problem. */
export async function finishedRun(source: string): Promise<Run> {
  const { run, outcome } = await record(source);
  if (outcome.state !== "done") throw new Error(outcome.message);
  return run;
}

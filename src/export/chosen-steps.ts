// Which steps of a run go into a handout.
import { readList } from "../../lib/trace/list.ts";
import { stopsIn } from "../lessons/directives.ts";
import { stepFrom } from "../timeline/navigation.ts";
import { Playhead } from "../timeline/playhead.ts";
import type { Run } from "../timeline/run.ts";
import { FRAME, ROOT } from "../timeline/snippet-cells.ts";
import { countUpTo } from "../timeline/sorted.ts";

export const MOST_STEPS = 60;

const MOST_FRAMES = 1000;
const COMPOUND = /^(?:for|while|do|if|switch|try)\b/;

export type Choice = "stops" | "marks" | "calls" | "hand";

export interface Chosen {
  /** In order, and no more than `MOST_STEPS`. */
  readonly positions: readonly number[];
  /** Whether there were more. */
  readonly isCut: boolean;
  /** What is wrong with the typed steps. */
  readonly problem?: string;
}

function firstOf(positions: Iterable<number>): Chosen {
  const sorted = [...new Set(positions)].sort((a, b) => a - b);
  return { positions: sorted.slice(0, MOST_STEPS), isCut: sorted.length > MOST_STEPS };
}

/** Where the call that is under way at a position, or else the next one, is complete. Without one, the run's end. */
export function endOfCall(run: Run, position: number): number {
  return stepFrom(run, Math.max(0, position - 1), "call", 1);
}

/** Where the statement that begins at `start` is done, with its body and the functions that it calls. */
export function afterStatement(run: Run, start: number): number {
  const { statements, statementSites, program } = run;
  const playhead = new Playhead(run);
  const depthAt = (position: number): number => {
    playhead.seek(position);
    return readList(playhead.scene, ROOT.frames, MOST_FRAMES).filter(
      (frame) => program.scopes[playhead.scene.read(frame + FRAME.scope)]?.kind === "function",
    ).length;
  };
  const next = countUpTo(statements, start);
  const own = program.sites[statementSites[next - 1]];
  const hasBody = COMPOUND.test(run.source.slice(own.from, own.to));
  const depth = depthAt(start);
  for (let index = next; index < statements.length; index++) {
    const {
      kind,
      from,
      start: { column },
    } = program.sites[statementSites[index]];
    // A site spans only the head of a compound statement, so its body is told by the indentation.
    const isIndented = column > own.start.column || (kind !== "statement" && column === own.start.column);
    if (hasBody && from >= own.from && isIndented) continue;
    if (depthAt(statements[index]) <= depth) return statements[index];
  }
  return run.length;
}

function callEnds(run: Run): number[] {
  const ends: number[] = [];
  for (let at = endOfCall(run, 0); at < run.length && ends.length <= MOST_STEPS; at = endOfCall(run, at + 1))
    ends.push(at);
  return ends;
}

/** Reads a list such as `3, 10-14`. */
function typedSteps(typed: string, last: number): Chosen {
  const positions = new Set<number>();
  const refuse = (problem: string): Chosen => ({ positions: [], isCut: false, problem });
  for (const part of typed.replace(/\s*[-–]\s*/g, "-").match(/[^\s,;]+/g) ?? []) {
    const match = /^(\d+)(?:-(\d+))?$/.exec(part);
    if (!match) return refuse(`“${part.slice(0, 20)}” is no step. Write numbers and ranges, as in 3, 10-14.`);
    const [from, to] = [Number(match[1]), Number(match[2] ?? match[1])].sort((a, b) => a - b);
    if (to > last) return refuse(`This run has only ${last} steps.`);
    for (let at = from; at <= Math.min(to, from + MOST_STEPS); at++) positions.add(at);
  }
  return firstOf(positions);
}

export function chooseSteps(run: Run, choice: Choice, typed = ""): Chosen {
  switch (choice) {
    case "stops":
      return firstOf(stopsIn(run));
    case "marks":
      // The cause, and then the effect.
      return firstOf(run.marks.flatMap(({ start, end }) => [start, end]));
    case "calls":
      return firstOf(callEnds(run));
    case "hand":
      return typedSteps(typed, run.length);
  }
}

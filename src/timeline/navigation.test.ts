import { describe, expect, it } from "vitest";
import { QT5, finishedRun, playheadAt, positionOf } from "../testing/replay.ts";
import { LEVELS, markFrom, nextRunOf, stepFrom, type Direction, type Level } from "./navigation.ts";

const run = await finishedRun(`${QT5}
const set = new QSet(int); let n = 0;
for (let i = 0; i < 2; i++) {
  set.insert(i);
}
// A comment.
const copy = set.copy();
set.reserve(
  100,
);
n = set.size() + copy.size();`);

function stops(level: Level, direction: Direction): number[] {
  const [first, last] = direction > 0 ? [0, run.length] : [run.length, 0];
  const positions = [first];
  while (positions.at(-1) !== last) positions.push(stepFrom(run, positions.at(-1), level, direction));
  return positions;
}

describe.each(LEVELS)("stepping by %s", (level) => {
  it("stops at the same places in both directions", () => {
    expect(stops(level, -1).reverse()).toEqual(stops(level, 1));
  });

  it("goes to the nearest stop from anywhere, and never leaves the run", () => {
    const all = stops(level, 1);
    for (let position = 0; position <= run.length; position++) {
      expect(stepFrom(run, position, level, 1)).toBe(all.find((stop) => stop > position) ?? run.length);
      expect(stepFrom(run, position, level, -1)).toBe(all.findLast((stop) => stop < position) ?? 0);
    }
  });
});

it("stops at every step by detail", () => {
  expect(stops("detail", 1)).toHaveLength(run.length + 1);
});

it("stops once for each run of a line", () => {
  const lines = stops("line", 1).map((position) => playheadAt(run, position).statement?.start.line);
  expect(lines).toEqual([undefined, 2, 3, 4, 3, 4, 7, 8, 11, undefined]);
});

it("stops at the end of each container call", () => {
  const calls = stops("call", 1)
    .slice(1, -1)
    .map((position) => playheadAt(run, position - Number(run.stepAt(position)?.kind === "bind")).call);
  expect(calls.map((call) => call && run.source.slice(call.from, call.to).replace(/\s/g, ""))).toEqual([
    "newQSet(int)",
    "set.insert(i)",
    "set.insert(i)",
    "set.copy()",
    "set.reserve(100,)",
    "set.size()",
    "copy.size()",
  ]);
});

it("stops by call only when a new container has its name", () => {
  for (const position of stops("call", 1)) {
    const { handles, namesOf } = playheadAt(run, position).scene.cast();
    expect(handles.filter((handle) => namesOf(handle).length === 0)).toEqual([]);
  }
});

it("marks a detach and a rehash from cause to end, and jumps between their starts", () => {
  const kinds = run.marks.map(({ episode, start, end }) => [
    episode,
    run.stepAt(start)?.kind,
    run.stepAt(end)?.kind,
  ]);
  expect(kinds).toEqual([
    ["detach", "mustDetach", "swing"],
    ["rehash", "mustRehash", "dropBuckets"],
  ]);
  const [detach, rehash] = run.marks.map(({ start }) => start);
  expect([0, detach, rehash].map((from) => markFrom(run, from, 1))).toEqual([detach, rehash, undefined]);
  expect([run.length, rehash, detach].map((from) => markFrom(run, from, -1))).toEqual([
    rehash,
    detach,
    undefined,
  ]);
});

describe("the next run of a line", () => {
  it("goes round its turns", () => {
    const [first, second] = [1, 2].map((turn) => positionOf(run, "set.insert", turn));
    expect([0, first, second].map((from) => nextRunOf(run, 4, from))).toEqual([first, second, first]);
  });

  it("is the statement's start for a later line of it", () => {
    expect(nextRunOf(run, 9, 0)).toBe(positionOf(run, "set.reserve"));
  });

  it("does not exist for a comment", () => {
    expect(nextRunOf(run, 6, 0)).toBeUndefined();
  });
});

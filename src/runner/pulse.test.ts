import { expect, it } from "vitest";
import { programOf } from "../compiler/testing/run.ts";
import { Intake } from "./intake.ts";
import type { GateMessage } from "./messages.ts";
import { NO_SANDBOX } from "./outcome.ts";
import { Pulse } from "./pulse.ts";
import { recordRun } from "./record-run.ts";

const CHUNK: GateMessage = { type: "chunk", words: Int32Array.of(0, 0), texts: [] };

it.each<[GateMessage, number, RegExp]>([
  [CHUNK, 9900, /10 seconds.*endless loop/],
  [CHUNK, 200, /10 seconds.*never comes/],
  [{ type: "limit", limit: "steps" }, 0, /10 seconds.*endless loop/],
  [{ type: "done" }, 0, /10 seconds.*had ended/],
])("explains a run that last sent %j at %i ms", (message, time, words) => {
  const pulse = new Pulse();
  pulse.hear(message, time);
  expect(pulse.outcomeAt(10_000)).toEqual({ state: "stopped", message: expect.stringMatching(words) });
});

it("blames the sandbox where nothing was heard", () => {
  expect(new Pulse().outcomeAt(10_000)).toBe(NO_SANDBOX);
});

it.each([
  ["for (let it = v.begin(); it != v.end(); ++it) console.log(it);", 1, /it\.next\(\) for \+\+it/],
  ["for (;;) v.size();", 0, /is kept\.$/],
])("has the hint of %j before any ending", (code, hints, words) => {
  const source = `import { QList, int } from "bucketscope/qt6"; const v = QList.from([1], int); ${code}`;
  const [intake, pulse] = [new Intake(), new Pulse()];
  const chunks: GateMessage[] = [];
  recordRun(programOf(source), (data) => data.type === "chunk" && chunks.push(intake.admit(data)), 500);
  for (const chunk of chunks) pulse.hear(chunk, 0);
  expect(chunks.filter((chunk) => "hint" in chunk)).toHaveLength(hints);
  expect(pulse.outcomeAt(0).message).toMatch(words);
});

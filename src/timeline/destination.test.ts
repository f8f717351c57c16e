import { describe, expect, it } from "vitest";
import { QT5, finishedRun, positionOf } from "../testing/replay.ts";
import { START, followEdit, momentAt, reach, type Destination } from "./destination.ts";

const SOURCE = `${QT5}
const set = new QSet(int);
for (let i = 0; i < 3; i++) {
  set.insert(i);
}
console.log(set.size());
`;
const run = await finishedRun(SOURCE);
const secondInsert = positionOf(run, "set.insert", 2);

describe("a moment", () => {
  it("names each position, and leads back to it", () => {
    for (let position = 0; position <= run.length; position++)
      expect(reach(run, { kind: "moment", moment: momentAt(run, position) }, true)).toBe(position);
  });

  it("counts statements, and steps within one", () => {
    expect(momentAt(run, 0)).toEqual({ statement: 0, offset: 0 });
    expect(momentAt(run, run.statements[2])).toEqual({ statement: 3, offset: 0 });
    expect(momentAt(run, run.statements[0] + 1)).toEqual({ statement: 1, offset: 1 });
  });

  it("stays within its statement if that has fewer steps now", () => {
    const moment = { statement: 1, offset: 500 };
    expect(reach(run, { kind: "moment", moment }, true)).toBe(run.statements[1] - 1);
  });
});

describe("a destination", () => {
  it("on a line is that line's first run", () => {
    expect(reach(run, { kind: "tail", from: run.source.indexOf("set.insert") }, false)).toBe(
      positionOf(run, "set.insert"),
    );
  });

  it.each<Destination>([
    { kind: "end" },
    { kind: "step", position: 9999 },
    { kind: "tail", from: 9999 },
    { kind: "moment", moment: { statement: 9999, offset: 0 } },
  ])("%j is waited for while the run goes on, and is then its end", (destination) => {
    expect(reach(run, destination, false)).toBeUndefined();
    expect(reach(run, destination, true)).toBe(run.length);
  });
});

describe("after an edit, the place", () => {
  async function follow(position: number, edited: string) {
    const next = await finishedRun(edited);
    return { next, reached: reach(next, followEdit(run, position, edited), true) };
  }

  it.each([
    ["a statement is added above", SOURCE.replace("for (", "set.reserve(5);\nfor (")],
    ["a statement is added just above", SOURCE.replace("  set.insert", "  set.size();\n  set.insert")],
    ["a statement is added below", `${SOURCE}set.clear();\n`],
    ["a statement is removed below", SOURCE.replace("console.log(set.size());", "")],
    ["the statement itself changes", SOURCE.replace("insert(i)", "insert(i * 100)")],
    ["the loop gets longer", SOURCE.replace("i < 3", "i < 30")],
    ["nothing changes", SOURCE],
  ])("is the same turn of the same statement when %s", async (_, edited) => {
    const { next, reached } = await follow(secondInsert + 1, edited);
    expect(reached).toBe(positionOf(next, "set.insert", 2) + 1);
  });

  it("is the last turn when the loop gets too short", async () => {
    const { next, reached } = await follow(secondInsert, SOURCE.replace("i < 3", "i < 1"));
    expect(reached).toBe(positionOf(next, "set.insert"));
  });

  it("is within the run when the statement is gone", async () => {
    const { next, reached } = await follow(secondInsert, "let other = 1;");
    expect(reached).toBe(next.length);
  });

  it("is the start if it was the start", () => {
    expect(followEdit(run, 0, `let a;${SOURCE}`)).toBe(START);
  });
});

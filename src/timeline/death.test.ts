import { describe, expect, it } from "vitest";
import { record } from "../testing/record.ts";
import { playheadAt } from "../testing/replay.ts";
import { deathOf } from "./death.ts";

/** Runs `code` on line 2, after a set-up. Gives the statement and the kind of the step that is blamed. */
async function blamed(edition: string, code: string, Class = "QHash") {
  const { run, outcome } = await record(
    `import { ${Class}, int } from "bucketscope/${edition}"; const c = ${Class}.from([[1, 1], [2, 2]], int, int);\n${code}`,
  );
  expect(outcome.state).toBe("failed");
  const position = outcome.deadPointer && deathOf(run, outcome.deadPointer);
  if (!position) return undefined;
  const { statement, step } = playheadAt(run, position);
  return [run.source.slice(statement?.from, statement?.to), step?.kind];
}

describe("the step that killed a pointer", () => {
  it.each([
    ["qt5", "QHash", "c.find(1)", "c.remove(1);", "unlink"],
    ["qt5", "QHash", "c.entry(1)", "c.remove(1);", "unlink"],
    ["qt5", "QHash", "c.find(1)", "c.clear();", "release"],
    ["qt6", "QHash", "c.entry(1)", "c.reserve(500);", expect.any(String)],
    ["qt6", "QHash", "c.find(1)", "c.remove(1);", "openHole"],
    ["qt6", "QMap", "c.find(1)", "c.remove(1);", "cutOut"],
  ])("is found in %s's %s for %s after %s", async (edition, Class, pointer, killer, kind) => {
    const use = pointer.includes("entry") ? "p.value" : "p.value()";
    const code = `const p = ${pointer}; c.size(); ${killer} c.insert(9, 9); ${use};`;
    expect(await blamed(edition, code, Class)).toEqual([killer, kind]);
  });

  it("is found for a pointer that never had a name", async () => {
    expect(await blamed("qt5", "c.entry(1).value = c.take(1);")).toEqual([expect.any(String), "unlink"]);
  });

  it("is not offered for another error that follows a caught one", async () => {
    const code = "const p = c.find(1); c.remove(1); try { p.value(); } catch {} null.x;";
    expect(await blamed("qt5", code)).toBeUndefined();
  });

  it("does not exist for an address that holds no pointer", async () => {
    const { run } = await record("let a = 1; a++;");
    expect([1, 5000].map((address) => deathOf(run, address))).toEqual([undefined, undefined]);
  });
});

import { expect, test } from "vitest";
import { stopsIn } from "../lessons/directives.ts";
import { record } from "../testing/record.ts";
import { SHORT_LESSONS } from "../testing/snippets.ts";
import { afterStatement, chooseSteps } from "./chosen-steps.ts";
import { hashesFor } from "./givens.ts";

test("a statement is done once its body and its calls are", async () => {
  const { run } = await record(`function twice(n: number) {
  console.log(n);
  console.log(n);
}
// @stop
twice(1);
// @stop
for (let i = 0; i < 3; i++) {
  twice(i);
}
console.log("end");`);
  expect(stopsIn(run).map((stop) => run.output(afterStatement(run, stop), 99).total)).toEqual([2, 8]);
});

test.each(["qt5", "qt6"])("a %s rehash lists every key that it places", async (edition) => {
  const { run } = await record(`import { QSet, QString } from "bucketscope/${edition}";
const s = QSet.from(["beech", "oak"], QString);
s.reserve(300);`);
  const text = hashesFor(run, chooseSteps(run, "calls").positions.at(-1) ?? 0).join(" ");
  for (const key of ["beech", "oak"]) expect(text).toMatch(new RegExp(`${key}"? has (hash|home) \\d`));
});

test.each(SHORT_LESSONS)("the hashes of $title can be told", async ({ source }) => {
  const { run } = await record(source);
  for (const end of chooseSteps(run, "calls").positions)
    expect(hashesFor(run, end).join(" ")).not.toMatch(/undefined|NaN|mod 0|[.;] {2}has/);
});

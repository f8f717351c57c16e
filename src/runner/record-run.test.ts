// Recording a snippet never changes what it does.
import { expect, it } from "vitest";
import { execute } from "../compiler/execute.ts";
import { FINISHING } from "../compiler/testing/corpus.ts";
import { SILENT, programOf } from "../compiler/testing/run.ts";
import { QT5, everyStep, finishedRun, outputOf } from "../testing/replay.ts";
import { CONTAINER_SNIPPETS } from "../testing/snippets.ts";
import { makeConsole } from "./console.ts";
import { MODULES } from "./editions.ts";

async function unrecordedOutput(source: string): Promise<string[]> {
  const output: string[] = [];
  const globals = { console: makeConsole((text) => output.push(text)) };
  await execute(programOf(source).code, SILENT, { require: (module) => MODULES.get(module), globals });
  return output;
}

const LANGUAGE_SNIPPETS = Object.entries(FINISHING)
  .filter(([, source]) => !source.includes('"library"'))
  .map(([title, source]) => ({ title, source: `const log = console.log;\n${source}` }));

const REFLECTION = {
  title: "a look at the library's classes",
  source: `${QT5}
    class Bag extends QSet { add(n) { super.insert(n); return this; } }
    const bag = new Bag(int).add(1), set = new QSet(int);
    console.log(bag, bag instanceof QSet, set instanceof Bag, set.copy() instanceof QSet);
    console.log(QSet.name, set.insert.name, set.insert.length, Object.keys(set[Symbol.iterator]()));`,
};

it.each([...LANGUAGE_SNIPPETS, ...CONTAINER_SNIPPETS, REFLECTION])(
  "prints the same for $title",
  async ({ source }) => {
    const expected = await unrecordedOutput(source);
    expect(expected).not.toEqual([]);
    expect(outputOf(await finishedRun(source))).toEqual(expected);
  },
);

it.each(CONTAINER_SNIPPETS)("records the same steps each time for $title", async ({ source }) => {
  const steps = async () => {
    const run = await finishedRun(source);
    return [run.texts, Array.from(everyStep(run), ({ step }) => step)];
  };
  expect(await steps()).toEqual(await steps());
});

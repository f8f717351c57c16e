import { describe, expect, it } from "vitest";
import { SHORT_LESSONS } from "../testing/snippets.ts";
import { record } from "../testing/record.ts";
import type { Run } from "../timeline/run.ts";
import { Addition, type Appended } from "./addition.ts";
import { ACTIONS, fieldsOf, writeCommand, type Action } from "./commands.ts";
import { containersOf } from "./containers.ts";
import { sampleOf } from "./literals.ts";
import { RECIPES, writeRecipe } from "./recipes.ts";

async function finished(source: string): Promise<Run> {
  const { run, outcome } = await record(source);
  expect(outcome.message, source).toBeUndefined();
  return run;
}

const additionTo = (run: Run): Addition => new Addition(run.source);
const printed = (run: Run): string[] => run.output(run.length, 100).lines.map(({ text }) => text);

function write(run: Run, action: Action, key = "", value = ""): Appended {
  return writeCommand({ target: containersOf(run).at(-1), action, key, value }, additionTo(run));
}

const holding = (expression: string): Promise<Run> =>
  finished(`import { QByteArray, QHash, QList, QMap, QPair, QSet, QString, bool, double, int, qint64, uint } from "bucketscope/qt6";
import { HashTable } from "bucketscope/textbook";
${expression.includes("HashTable") ? "const" : "using"} c = ${expression} // no line end`);

describe.each(["numbers", "words"] as const)("with %s", (keys) => {
  it.each(RECIPES)("a new $text finds a key only between its insert and its removal", async (recipe) => {
    const before = await finished('import { QHash, QSet as S } from "bucketscope/qt5";\nconst hash = 1;');
    let run = await finished(writeRecipe(recipe, keys, additionTo(before)).source);
    for (const action of ["find", "insert", "find", "remove", "find", "fill"] as const)
      run = await finished(write(run, action, keys === "words" ? "oak" : "7", "3").source);
    const [missing, present, removed] = printed(run);
    expect(present).not.toBe(missing);
    expect(removed).toBe(missing);
  });
});

it.each(SHORT_LESSONS)("writes lines that run for each container of $name", async ({ source }) => {
  const run = await finished(source);
  for (const target of containersOf(run)) {
    // A textbook table of fixed size may have no room for five more.
    const actions = ACTIONS.filter(
      (action) =>
        !(action === "copy" && target.dialect.uncopyable) &&
        !(action === "fill" && target.className === "HashTable"),
    );
    let text = source;
    for (const action of actions) {
      const type = fieldsOf(target, action).key?.type;
      const command = { target, action, key: type ? sampleOf(type, 0) : "", value: "" };
      text = writeCommand(command, new Addition(text)).source;
    }
    await finished(text);
  }
});

it.each(['"); throw 1; ("', "a\\", "`${x}`", "// @title No", "a\u2028b\u202ec", "größe 🌳"])(
  "keeps %j as text",
  async (text) => {
    const { source } = write(await holding("new QSet(QString)"), "insert", text);
    expect(printed(await finished(`${source}console.log(c.values()[0]);`))).toEqual([text]);
  },
);

it.each([
  ["new QSet(qint64)", "9007199254740993", "", "c.insert(9007199254740993n);"],
  ["new QSet(int)", " −007 ", "", "c.insert(-7);"],
  ["new QSet(QString)", "12", "", 'c.insert("12");'],
  ["new QSet(QString)", '""', "", 'c.insert("");'],
  ['QSet.from(["a"])', "12", "", 'c.insert("12");'],
  ["new QHash(bool, double)", "TRUE", "2.50", "c.insert(true, 2.5);"],
  ["new QSet(QByteArray)", "ab", "", 'c.insert(new TextEncoder().encode("ab"));'],
  ["new QMap(int, QList.type(int))", "1", "2, 3", "c.insert(1, QList.from([2, 3], int));"],
  ["new QSet(QPair.type(QString, int))", "a, 1", "", 'c.insert(new QPair(QString, int, "a", 1));'],
  ["new HashTable({ size: 5, hash: (k) => k.charCodeAt(0) })", "1", "", 'c.insert("1");'],
])("inserts into %s", async (expression, key, value, line) => {
  const { source, from } = write(await holding(expression), "insert", key, value);
  expect(source.slice(from)).toBe(`${line}\n`);
  await finished(source);
});

it.each([
  ["new QSet(int)", "insert", "oak", "“oak” is not a whole number"],
  ["new QSet(int)", "find", " ", "Type the key to find"],
  ["new QSet(uint)", "insert", "-1", "between 0 and 4,294,967,295"],
  ["new QList(double)", "remove", "1e999", "is not a number"],
  ["new QSet(QPair.type(int, int))", "insert", "1", "two parts"],
  ["new HashTable({ size: 5, hash: (k) => k })", "insert", "1.5", "whole number"],
  ["new HashTable({ size: 5, hash: (k) => k })", "copy", "", "cannot be copied"],
] as const)("refuses for %s to %s %j", async (expression, action, key, message) => {
  const run = await holding(expression);
  expect(() => write(run, action, key)).toThrow(message);
});

it("imports only what is missing, under a name that is free", () => {
  const source = 'import { QHash, int /* , QString */ } from "bucketscope/qt5";\n';
  expect(writeRecipe(RECIPES[0], "words", new Addition(source)).source).toBe(
    `${source}import { QHash as Qt6QHash, QString } from "bucketscope/qt6";\nconst hash = new Qt6QHash(QString, int);\n`,
  );
});

it("fills with new keys each time", async () => {
  let run = await holding("new QSet(int)");
  for (let turn = 0; turn < 3; turn++) run = await finished(write(run, "fill").source);
  expect(printed(await finished(`${run.source}console.log(c.size());`))).toEqual(["15"]);
});

it("offers only what a last line could use", async () => {
  const run = await holding(
    "new QSet(int);\n{ const inner = c.copy(); }\nconst gone = c.copy(); gone.dispose(); const it = c.begin();",
  );
  expect(containersOf(run).map(({ name }) => name)).toEqual(["c"]);
});

import { expect, it } from "vitest";
import { HANDLE } from "../../lib/trace/cells.ts";
import { QT5, QT6, finishedRun, playheadAt, positionOf } from "../testing/replay.ts";
import { CONTAINER_SNIPPETS } from "../testing/snippets.ts";
import { barsOf } from "./bars.ts";
import { WORK_KINDS, accountsOf, dearest } from "./ledger.ts";
import { lengthsOf } from "./lengths.ts";
import { titlesOf } from "./titles.ts";

const APPENDS = `import { QList, int } from "bucketscope/qt6";
  const list = new QList(int);
  for (let i = 0; i < 13; i++) list.append(i);`;

it("charges a reallocation to the append that caused it", async () => {
  const [{ name, calls }] = accountsOf(await finishedRun(APPENDS));
  expect(name).toBe("list");
  // The constructor; the first block; then 4 and 12 items move, each time into one allocation.
  expect(calls.map(({ cost }) => cost)).toEqual([1, 2, 1, 1, 1, 6, 1, 1, 1, 1, 1, 1, 1, 14]);
  expect(calls.flatMap(({ episode }, index) => (episode ? index : []))).toEqual([5, 13]);
  expect(calls.at(-1).mean).toBeCloseTo(33 / 14);
});

it("never hides a dear call among many", async () => {
  const [{ calls }] = accountsOf(await finishedRun(APPENDS));
  expect(barsOf(calls, 3).map(({ call }) => call.cost)).toEqual([2, 6, 14]);
});

it("finds the same bars by way of the peaks", async () => {
  const [{ calls, peaks }] = accountsOf(await finishedRun(APPENDS.replace("13", "3000")));
  for (const most of [1, 7, 20, 300]) expect(barsOf(calls, most, peaks)).toEqual(barsOf(calls, most));
});

it("charges a detach to the container that writes, from that step on", async () => {
  const run = await finishedRun(
    `${QT5}const a = QSet.from([1, 2, 3], int); const b = a.copy(); b.insert(4);`,
  );
  const copies = (position) =>
    accountsOf(run).map((account) => [account.name, account.countAt("copies", position)]);
  expect(copies(positionOf(run, "b.insert"))).toEqual([
    ["a", 0],
    ["b", 0],
  ]);
  expect(copies(run.length)).toEqual([
    ["a", 0],
    ["b", 3],
  ]);
});

it.each(CONTAINER_SNIPPETS)("accounts for all the work of $title", async ({ source }) => {
  const run = await finishedRun(source);
  const sum = (kind) =>
    accountsOf(run).reduce((total, account) => total + account.countAt(kind, run.length), 0);
  expect(Object.fromEntries(WORK_KINDS.map((kind) => [kind, sum(kind)]))).toEqual(
    playheadAt(run, run.length).work,
  );
});

it.each([
  [
    `${QT5}const a = QSet.from([1, 18, 35, 2], int);`,
    { of: "chains", counts: [1, 0, 1], mean: 2, longest: 3 },
  ],
  [
    `${QT6}const a = QSet.from(["trout", "eagle", "sloth", "owl"], QString);`,
    { of: "probes", counts: [2, 1, 1], mean: 1.75, longest: 3 },
  ],
  [
    'import { HashTable } from "bucketscope/textbook"; const a = new HashTable({ size: 7, hash: (key) => key, collisions: "quadratic" }); for (const key of [0, 7, 14, 2]) a.insert(key);',
    { of: "probes", counts: [2, 1, 1], mean: 1.75, longest: 3 },
  ],
])("measures the lengths in %s", async (source, expected) => {
  const run = await finishedRun(source);
  const { scene } = playheadAt(run, run.length);
  const lengths = lengthsOf(scene, scene.read(accountsOf(run)[0].handle + HANDLE.block));
  expect({ ...lengths, counts: lengths.counts.slice(0, 3) }).toEqual(expected);
});

it("calls a stored container by its place", async () => {
  const run = await finishedRun(
    `${QT6}const groups = new QMap(QString, QSet.type(int)); groups.entry("odd").value.insert(1);`,
  );
  expect(accountsOf(run).map(({ name }) => name)).toEqual(["groups", 'groups["odd"]']);
});

it.each([
  ["const all = []; for (const i of [1, 2]) { const l = new QSet(int); all.push(l); }", ["all[0]", "all[1]"]],
  ["function make() { const l = new QSet(int); return l; } const a = make(), b = make();", ["a", "b"]],
  ["const a = new QSet(int), b = a; ((set) => set.insert(1))(a);", ["a"]],
  ["for (const i of [1, 2, 3]) { const l = new QSet(int); if (i > 1) l.insert(i); }", ["l #2", "l #3"]],
  ["let l = new QSet(int); l = new QSet(int);", ["l #1", "l #2"]],
  ["new QSet(int); new QSet(int);", ["unnamed QSet #1", "unnamed QSet #2"]],
])("tells apart the containers of %j", async (code, titles) => {
  const all = accountsOf(await finishedRun(QT6 + code));
  expect(titlesOf(dearest(all, 2), all)).toEqual(titles);
});

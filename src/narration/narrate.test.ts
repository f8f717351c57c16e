import { expect, it } from "vitest";
import { LIBRARY_STEPS } from "../../lib/trace/steps.ts";
import { Repair } from "../../lib/trace/tree-cells.ts";
import { record } from "../testing/record.ts";
import { QT5, QT6, everyStep, finishedRun } from "../testing/replay.ts";
import { CONTAINER_SNIPPETS } from "../testing/snippets.ts";
import { plainText } from "./markup.ts";
import { narrate } from "./narrate.ts";

/** What a missing value or name leaves in a sentence. */
const HOLE = /undefined|NaN|Infinity|\[object|[bB]lock 0\b|^\s|\s$|\s\s|\s[,.:](\s|$)|(^|[\s.])\(\)(?! =>)/;

async function captionsOf(source: string) {
  const { run } = await record(source);
  return Array.from(everyStep(run), (playhead) => {
    const { title, reason, line } = narrate(playhead, playhead.scene.cast());
    return { kind: playhead.step?.kind, title: plainText(title), reason: plainText(reason), line };
  });
}

it.each([...CONTAINER_SNIPPETS, { title: "a failure", source: `${QT5}new QSet(int).insert("a");` }])(
  "has a whole caption and a pseudocode line for every step of $title",
  async ({ source }) => {
    const faulty = (await captionsOf(source)).filter(
      ({ title, reason, line }) =>
        [title, reason].some((text) => !text || HOLE.test(text)) || !line?.listing.lines[line.index]?.trim(),
    );
    expect(faulty.map(({ kind, title, reason }) => `${kind}: ${title} | ${reason}`)).toEqual([]);
  },
);

it("is tried on every kind of step, and on every case of repair", async () => {
  const runs = await Promise.all(CONTAINER_SNIPPETS.map(({ source }) => finishedRun(source)));
  const steps = runs.flatMap((run) =>
    Array.from({ length: run.length }, (_, index) => run.stepAt(index + 1)),
  );
  const kinds = new Set(steps.map((step) => step.kind));
  expect(Object.keys(LIBRARY_STEPS).filter((kind) => !kinds.has(kind))).toEqual([]);
  expect(new Set(steps.flatMap((step) => step.repair ?? []))).toEqual(new Set(Object.values(Repair)));
});

it("says which step kills an iterator", async () => {
  const captions = await captionsOf(`${QT6}const set = QSet.from(["mole", "pig"], QString);
    const pig = set.constFind("pig");
    set.remove("mole");`);
  expect(
    captions
      .filter(({ reason }) => reason.endsWith("This step kills the iterator pig."))
      .map(({ kind }) => kind),
  ).toEqual(["shiftBack"]);
});

it("tells an end that is reached at once from a walk", async () => {
  const captions = await captionsOf(`import { QLinkedList, int } from "bucketscope/qt5";
    const list = QLinkedList.from([1, 2, 3, 4], int); list.last(); list.begin().advance(3);`);
  const told = captions.filter(({ kind }) => ["reachEnd", "visit"].includes(kind)).map(({ title }) => title);
  expect(told).toEqual(["The last item is 4", "advance() passes 2", "advance() passes 3"]);
});

it("counts the comparisons of a call that runs the user's own equals", async () => {
  const captions = await captionsOf(`${QT6}class Key {
      constructor(public id = 0) {}
      hash() { return 1; }
      equals(other: Key) { return this.id === other.id; }
    }
    const set = QSet.from([1, 2, 3].map((id) => new Key(id)), Key);
    set.contains(new Key(3));`);
  expect(captions.findLast(({ kind }) => kind === "result")?.reason).toContain("3 comparisons");
});

it("calls a stored container by its place", async () => {
  const captions = await captionsOf(`${QT6}const groups = new QMap(QString, QSet.type(int));
    groups.entry("odd").value.insert(1);`);
  expect(captions.findLast(({ kind }) => kind === "allocate")?.reason).toMatch(
    /^groups\["odd"\] had no block/,
  );
});

it("tells a statement, its comment, its result and its output", async () => {
  const captions = await captionsOf(`${QT5}const set = QSet.from([1, 18], int);
    // Is it there?
    console.log(set.contains(18));`);
  expect(captions).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ title: "Line 3: console.log(set.contains(18));", reason: "Is it there?" }),
      expect.objectContaining({
        title: "set.contains() returns true",
        reason: expect.stringMatching(/2 comparisons/),
      }),
      expect.objectContaining({ title: "Print true" }),
    ]),
  );
});

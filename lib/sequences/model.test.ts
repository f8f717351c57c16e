import fc from "fast-check";
import { describe, expect, test } from "vitest";

import { inspect } from "../containers/inspect.ts";
import { InvalidIteratorError } from "../errors.ts";
import { Reference } from "../iterators/reference.ts";
import { Notebook } from "../testing/notebook.ts";
import { ITEM_KINDS, intItems, nestedItems } from "../testing/sequence-items.ts";
import { runSequenceOperations, sequenceOperations } from "../testing/sequence-operations.ts";
import { nodesIn, sequenceInScene } from "../testing/sequence-scene.ts";
import { SEQUENCES } from "../testing/sequence-subjects.ts";
import { ANCHOR, ARRAY } from "../trace/array-cells.ts";
import { BLOCK, HANDLE, Kind, NESTED, NODE, POINTER } from "../trace/cells.ts";
import { readList } from "../trace/list.ts";
import { SEQUENCE } from "../trace/sequence-cells.ts";
import { LIBRARY_STEPS } from "../trace/steps.ts";

function isDead(pointer): boolean {
  try {
    if (pointer instanceof Reference) void pointer.value;
    else pointer.clone();
    return false;
  } catch (error) {
    if (error instanceof InvalidIteratorError) return true;
    throw error;
  }
}

function checkPointer(notebook: Notebook, pointer): void {
  const cell = (offset: number) => notebook.read(pointer.sceneAddress() + offset);
  const [block, node] = [cell(POINTER.block), cell(POINTER.node)];
  const isFreed = block !== 0 && notebook.read(block + BLOCK.ref) === 0;
  const looksDead = isFreed || (node !== 0 && !notebook.read(node + NODE.alive));
  expect(looksDead).toBe(isDead(pointer));
  if (looksDead || pointer instanceof Reference || notebook.read(block + BLOCK.kind) !== Kind.array) return;
  const { cursor } = pointer;
  expect(notebook.read(node + ANCHOR.storage)).toBe(notebook.read(block + ARRAY.storage));
  expect(notebook.read(node + ANCHOR.slot)).toBe(cursor.block.offset + cursor.block.indexAt(cursor.position));
}

/** Within a call too, no item is in two places or in none. */
function checkStep(notebook: Notebook, { block }): void {
  if (!block || notebook.read(block + BLOCK.kind) !== Kind.array) return;
  const cell = (offset: number) => notebook.read(block + offset);
  const nodes = [
    ...nodesIn(notebook, cell(ARRAY.storage)),
    ...nodesIn(notebook, cell(ARRAY.oldStorage)),
    cell(ARRAY.lifted),
  ];
  if (nodes.filter(Boolean).length !== cell(BLOCK.size))
    throw new Error("the slots do not hold `size` items");
}

/** A nested list is read from its own block. */
function itemIn(notebook: Notebook, block: number, node: number) {
  const handle = readList(notebook, block + BLOCK.nested, Infinity)
    .map((record) => notebook.read(record + NESTED.handle))
    .find((each) => notebook.read(each + HANDLE.holderNode) === node);
  if (!handle) return notebook.valueAt(node + NODE.value);
  return sequenceInScene(notebook, handle).nodes.map((inner) => notebook.valueAt(inner + NODE.value));
}

function runTraced(subject, items, program): Notebook {
  const notebook = new Notebook();
  if (items === intItems) notebook.afterStep = (step) => checkStep(notebook, step);
  notebook.during(() =>
    runSequenceOperations(subject, items, program, (containers, pointers) => {
      for (const container of containers) {
        const { nodes, ...drawn } = sequenceInScene(notebook, container.sceneAddress());
        const [truth, block] = [inspect(container), container.handle.block?.trace.address];
        expect({ ...drawn, items: nodes.map((node) => items.idOf(itemIn(notebook, block, node))) }).toEqual({
          ref: 1,
          capacity: 0,
          offset: 0,
          ...truth,
          items: truth.items.map(items.idOf),
        });
        if (block) expect(notebook.read(block + SEQUENCE.algorithm)).toBe(0);
      }
      for (const pointer of pointers) checkPointer(notebook, pointer);
    }),
  );
  return notebook;
}

describe.each(SEQUENCES)("$name", (subject) => {
  test.each(ITEM_KINDS)("agrees with a plain array of $name", (items) => {
    const property = fc.property(sequenceOperations(), (program) =>
      runSequenceOperations(subject, items, program),
    );
    fc.assert(property, { seed: 7, numRuns: 12 });
  });

  test.each([intItems, nestedItems])("reports what it holds, and when pointers die, with $name", (items) => {
    const property = fc.property(sequenceOperations(), (program) => void runTraced(subject, items, program));
    fc.assert(property, { seed: 8, numRuns: 5 });
  });
});

test("such programs meet every step of arrays, linked lists, algorithms and streams, and none writes much", () => {
  const notebooks = SEQUENCES.filter(({ name }) => /QList|QValueList/.test(name)).flatMap((subject) =>
    fc
      .sample(sequenceOperations(), { seed: 9, numRuns: 20 })
      .map((program) => runTraced(subject, intItems, program)),
  );
  const seen = new Set(notebooks.flatMap(({ steps }) => steps.map(({ kind }) => kind)));
  const kinds = Object.keys(LIBRARY_STEPS);
  const expected = kinds.slice(kinds.indexOf("reachItem"), kinds.indexOf("abandonRead"));
  expect(expected.filter((kind) => !seen.has(kind))).toEqual([]);
  expect(Math.max(...notebooks.map(({ mostWrites }) => mostWrites))).toBeLessThan(80);
});

import { expect, test } from "vitest";
import { qHeapSort, QValueList } from "../qt3/index.ts";
import { QLinkedList, QVector } from "../qt5/index.ts";
import { QDataStream, QList, QMap, QString, QVarLengthArray, int, qBinaryFind, qSort } from "../qt6/index.ts";
import { END } from "../sharing/block.ts";
import { LinkedList } from "../structures/linked/linked-list.ts";
import { itemSchema } from "../structures/sequence-block.ts";
import { Notebook, type NotedStep } from "../testing/notebook.ts";
import { blockInScene, sequenceInScene } from "../testing/sequence-scene.ts";
import { ARRAY, Growth, Home, Need, STORAGE } from "../trace/array-cells.ts";
import { HANDLE, NODE } from "../trace/cells.ts";
import { Wiring } from "../trace/linked-cells.ts";
import { HEAP, SEQUENCE } from "../trace/sequence-cells.ts";
import { BYTE_GROUP, Meaning, STREAM } from "../trace/stream-cells.ts";

const kinds = (steps: NotedStep[]) => steps.map(({ kind }) => kind).join(" ");

function watched<C extends { sceneAddress(): number }>(make: () => C) {
  const notebook = new Notebook();
  const container = notebook.during(make);
  const cell = (offset: number) =>
    notebook.read(notebook.read(container.sceneAddress() + HANDLE.block) + offset);
  return {
    notebook,
    container,
    cell,
    nodes: () => sequenceInScene(notebook, container.sceneAddress()).nodes,
  };
}

test("a reallocation gives its sum, and then moves the same nodes one by one", () => {
  const { notebook, container, nodes } = watched(() => QList.from([1, 2, 3, 4], int));
  const before = nodes();
  const steps = notebook.stepsOf(() => container.append(5));
  expect(kinds(steps)).toBe(
    "mustReallocate newStorage moveItem moveItem moveItem moveItem dropStorage putItem",
  );
  expect(steps[0]).toMatchObject({
    reason: Need.roomAtEnd,
    rule: Growth.powerOfTwo,
    size: 4,
    had: 4,
    need: 5,
  });
  expect(steps[0]).toMatchObject({ header: 16, itemBytes: 4, bytes: 64, capacity: 12, offset: 0 });
  expect(nodes().slice(0, 4)).toEqual(before);
});

test("a detach that grows copies straight into the larger block", () => {
  const { notebook, container } = watched(() => QVector.from([1, 2], int));
  container.copy();
  expect(kinds(notebook.stepsOf(() => container.append(3)))).toBe(
    "mustDetach chooseCapacity beginCopy copyNode copyNode swing putItem",
  );
});

test("removing the first item shifts the others in a QVector, and none in a QList", () => {
  const stepsOfRemoval = (Class) => {
    const { notebook, container } = watched(() => Class.from([1, 2, 3], int));
    return kinds(notebook.stepsOf(() => container.removeFirst()));
  };
  expect([QVector, QList].map(stepsOfRemoval)).toEqual(["dropItem shiftItem shiftItem", "dropItem"]);
});

test("a QVarLengthArray leaves its inline storage, and comes back to it", () => {
  const { notebook, container, cell } = watched(() => QVarLengthArray.from([1, 2], int, 2));
  const homeAfter = (work: () => void) => (work(), notebook.read(cell(ARRAY.storage) + STORAGE.home));
  const calls = [
    () => container.at(0),
    () => container.append(3),
    () => container.removeLast(),
    () => container.squeeze(),
  ];
  expect(calls.map(homeAfter)).toEqual([Home.inline, Home.heap, Home.heap, Home.inline]);
});

test("a node goes in by four links, and out by two", () => {
  const { notebook, container } = watched(() => QLinkedList.from([1], int));
  const wirings = (work: () => void) => notebook.stepsOf(work).map((step) => step.wiring ?? step.kind);
  const { fromLoose, toLoose, pastLoose } = Wiring;
  expect(wirings(() => container.append(2))).toEqual(["newNode", fromLoose, fromLoose, toLoose, toLoose]);
  expect(wirings(() => container.removeFirst())).toEqual([pastLoose, pastLoose, "freeNode"]);
});

test("a list without a sentinel ends in null links, and its nodes can be relinked", () => {
  const notebook = new Notebook();
  const list = new LinkedList(itemSchema("List", int), false, notebook);
  const drawn = () =>
    blockInScene(notebook, list.trace.address).nodes.map((node) => notebook.valueAt(node + NODE.value));
  const [first, second, third] = [1, 2, 3].map((item) => list.insertBefore(END, item));
  list.moveBefore(third, first);
  expect(drawn()).toEqual([3, 1, 2]);
  list.erase(second);
  expect(drawn()).toEqual([3, 1]);
  list.empty();
  expect(drawn()).toEqual([]);
});

test("a quicksort marks its pivot, and a binary search its bounds", () => {
  const { notebook, container, cell } = watched(() => QList.from([9, 1, 7, 3, 5], int));
  const seen: unknown[] = [];
  notebook.afterStep = ({ kind }) =>
    kind === "choosePivot" && seen.push(notebook.valueAt(cell(SEQUENCE.pivot) + NODE.value));
  qSort(container);
  notebook.afterStep = ({ kind }) =>
    kind === "choosePart" && seen.push([cell(SEQUENCE.partFrom), cell(SEQUENCE.partTo)]);
  qBinaryFind(container, 7);
  expect(seen).toEqual([7, [3, 5], [3, 4], [3, 3]]);
  expect(notebook.steps.at(-1)).toMatchObject({ kind: "endAlgorithm", result: 3, failed: 0 });
});

test("a heap sort builds its heap beside the list", () => {
  const { notebook, container, cell } = watched(() => QValueList.from([3, 2, 1], int));
  const heaps: unknown[][] = [];
  notebook.afterStep = ({ kind }) => {
    if (kind !== "overwrite") return;
    const heap = cell(SEQUENCE.heap);
    const valueAt = (_, place: number) =>
      notebook.valueAt(notebook.read(heap + HEAP.cells + place) + NODE.value);
    heaps.push(Array.from({ length: notebook.read(heap + HEAP.size) }, valueAt));
  };
  qHeapSort(container);
  expect(heaps).toEqual([[1, 3, 2], [2, 3], [3]]);
  expect(cell(SEQUENCE.heap)).toBe(0);
});

test("a stream labels its bytes, and takes back a read that fails", () => {
  const { notebook, container: stream } = watched(() => new QDataStream());
  const groups = (first: number) => {
    const found = [];
    for (
      let at = notebook.read(stream.sceneAddress() + first);
      at;
      at = notebook.read(at + BYTE_GROUP.next)
    ) {
      const [meaning, depth] = [BYTE_GROUP.meaning, BYTE_GROUP.depth].map((offset) =>
        notebook.read(at + offset),
      );
      found.push([
        notebook.valueAt(at + BYTE_GROUP.hex),
        meaning,
        notebook.valueAt(at + BYTE_GROUP.value),
        depth,
      ]);
    }
    return found;
  };
  const map = QMap.from([["A", QList.from([7], int)]], QString, QList.type(int));
  stream
    .write(map)
    .write(QList.from([1], int))
    .read(map);
  const ofMap = [
    ["00000001", Meaning.count, 1, 1],
    ["00000002", Meaning.length, 2, 1],
    ["0041", Meaning.key, "A", 1],
    ["00000001", Meaning.count, 1, 2],
    ["00000007", Meaning.item, 7, 2],
  ];
  expect(groups(STREAM.firstWritten).slice(0, -2)).toEqual(ofMap);
  expect(() => stream.read(map)).toThrow(/cut short/);
  expect(groups(STREAM.firstRead)).toEqual(ofMap);
  expect(notebook.steps.at(-1)).toMatchObject({ kind: "abandonRead", offset: 18 });
});

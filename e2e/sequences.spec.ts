import { expect, test, type Playground } from "./playground.ts";
import { expectReadable } from "./readability.ts";

test.use({ reducedMotion: "reduce" });

/** The items of the first block as they are drawn, in reading order. */
function drawnItems({ stage }: Playground) {
  return stage.locator("[data-block='1'] [data-key]").evaluateAll((nodes) =>
    nodes
      .map((node) => ({ key: node.dataset.key, x: node.getBoundingClientRect().x }))
      .sort((a, b) => a.x - b.x)
      .map(({ key }) => key),
  );
}

test("a list reallocates item by item, with the sum for its capacity", async ({ playground }) => {
  await playground.open(`import { QList, int } from "bucketscope/qt6";
    const list = QList.from([7, 8, 9], int); list.insert(1, 5);`);
  await playground.button("Next reallocation").click();
  await expect(playground.caption).toContainText("⌊(64 − 16) / 4⌋ = 12");
  const before = await playground.picture();
  await playground.stepUntil(/Move 8 to index 1/);
  await expect(playground.stage.locator(".cell")).toHaveCount(3 + 12);
  await expectReadable(playground);
  await playground.stepUntil(/Put 5 at index 1/);
  expect(await drawnItems(playground)).toEqual(["7", "5", "8", "9"]);
  await playground.stepUntil(/reallocate from 3 to 12/, "ArrowLeft");
  expect(await playground.picture()).toEqual(before);
});

test("a linked list is rewired one link at a time, and no other node moves", async ({ playground }) => {
  await playground.open(`import { QLinkedList, int } from "bucketscope/qt5";
    const list = QLinkedList.from([1, 3], int); const it = list.begin(); it.next(); list.insert(it, 2);`);
  await playground.stepUntil(/list\.insert/);
  const place = await playground.node(3).getAttribute("transform");
  for (const link of [/next link of 2/, /previous link of 2/, /next link of 1/, /previous link of 3/]) {
    await playground.stepUntil(link);
    await expect(playground.stage.locator(".arrow.path")).toHaveCount(1);
  }
  expect(await drawnItems(playground)).toEqual(["1", "2", "3"]);
  await expect(playground.node(3)).toHaveAttribute("transform", place ?? "");
});

test("detaching a map of lists raises each inner ref, and copies no inner block", async ({ playground }) => {
  await playground.open(
    `import { QList, QMap, int } from "bucketscope/qt6";
    const a = new QMap(int, QList.type(int));
    for (const key of [1, 2]) a.entry(key).value.append(key * 10);
    const b = a.copy(); b.detach();`,
    "end",
  );
  const outer = { ref: 1, nodes: ["1", "2"] };
  expect(await playground.blocks()).toEqual([
    outer,
    { ref: 2, nodes: ["10"] },
    { ref: 2, nodes: ["20"] },
    outer,
  ]);
  expect(await playground.handles()).toEqual(["a", "b"]);
  await expectReadable(playground);
});

test("a stream shows its bytes, grouped by what they mean", async ({ playground }) => {
  await playground.open(
    `import { QDataStream, QList, int } from "bucketscope/qt6";
    const out = new QDataStream(); out.write(QList.from([258], int));`,
    "end",
  );
  for (const text of ["00 00 00 01", "count 1", "00 00 01 02", "item 258"])
    await expect(playground.stage).toContainText(text);
});

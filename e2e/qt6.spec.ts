import { expect, test, type Playground } from "./playground.ts";
import { expectReadable } from "./readability.ts";
import { QT6 } from "./snippets.ts";

const ANIMALS = `const animals = \`ant ape bat bear bee boar cat clam cod colt cow crab crow deer dog dove duck eel elk emu
  fox frog gnu goat gull hare hawk hen ibis jay kiwi koi lamb lark lion lynx mink mole moth mule newt owl ox pig pike
  pony puma ram rat seal slug swan toad trout tuna wasp wolf worm wren yak zebra otter tiger mouse horse\`.split(/\\s+/);`;

async function nodes(playground: Playground) {
  return (await playground.blocks())[0].nodes;
}

/** The tree as it is drawn: each node from left to right, with its colour and its level. */
function drawnTree({ stage }: Playground) {
  return stage.locator("[data-key]").evaluateAll((all) => {
    const boxes = all.map((node) => ({
      ...node.dataset,
      box: node.querySelector("rect").getBoundingClientRect(),
    }));
    const middle = ({ box }) => Math.round(box.y + box.height / 2);
    const levels = [...new Set(boxes.map(middle))].sort((a, b) => a - b);
    return boxes
      .sort((a, b) => a.box.x - b.box.x)
      .map((node) => `${node.key} ${node.colour} ${levels.indexOf(middle(node))}`);
  });
}

test("a backward shift, forward and back", async ({ playground }) => {
  await playground.open(
    `${QT6}const zoo = QSet.from(["mole", "pig", "pike", "clam"], QString); zoo.remove("mole");`,
  );
  const moments: [RegExp, string[]][] = [
    [/zoo\.remove/, ["clam@95", "mole@92", "pig@93", "pike@94"]],
    [/Remove "mole": bucket 92 is a hole/, ["clam@95", "pig@93", "pike@94"]],
    [/Shift "pig" back from bucket 93 to 92/, ["clam@95", "pig@92", "pike@94"]],
    [/"pike" stays in bucket 94/, ["clam@95", "pig@92", "pike@94"]],
    [/Shift "clam" back from bucket 95 to 93/, ["clam@93", "pig@92", "pike@94"]],
  ];
  for (const [caption, expected] of moments) {
    await playground.stepUntil(caption);
    expect(await nodes(playground)).toEqual(expected);
  }
  await expectReadable(playground);
  await playground.press("End");
  for (const [caption, expected] of moments.toReversed()) {
    await playground.stepUntil(caption, "ArrowLeft");
    expect(await nodes(playground)).toEqual(expected);
  }
});

test("128 buckets grow to 256 key by key, readably, and shrink again on the way back", async ({
  playground,
}) => {
  await playground.page.emulateMedia({ reducedMotion: "reduce" });
  await playground.open(
    `${QT6}${ANIMALS} const a = new QHash(QString, int); animals.forEach((name, i) => a.insert(name, i));`,
  );
  await playground.button("Next rehash").click();
  await expect(playground.caption).toContainText("grow from 128 to 256 buckets");
  const [before, picture] = [await nodes(playground), await playground.picture()];
  expect(before).toHaveLength(64);
  expect(before).toEqual(expect.arrayContaining(["elk@8", "pony@11"]));

  await playground.stepUntil(/Move "elk" from old bucket 8 to new bucket 136/);
  expect(await nodes(playground)).toEqual(expect.arrayContaining(["elk@136", "pony@11"]));
  await expect(playground.stage.locator(".cell")).toHaveCount(128 + 256);
  await expectReadable(playground);
  expect(await playground.stage.locator(".key").allTextContents()).not.toContainEqual(
    expect.stringContaining("…"),
  );
  await playground.stepUntil(/Free the old table/);
  expect(await nodes(playground)).toEqual(expect.arrayContaining(["elk@136", "pony@139"]));

  await playground.stepUntil(/half full/, "ArrowLeft");
  expect(await nodes(playground)).toEqual(before);
  expect(await playground.picture()).toEqual(picture);
});

test("two half-full tables are readable in a detach", async ({ playground }) => {
  await playground.open(
    `${QT6}${ANIMALS} const a = QSet.from(animals.slice(0, 64), QString); const b = a.copy(); b.detach();`,
    "end",
  );
  expect((await playground.blocks()).map((block) => block.nodes.length)).toEqual([64, 64]);
  await expectReadable(playground);
});

test("the spans show that a shift moves an offset and no entry", async ({ playground }) => {
  await playground.page.emulateMedia({ reducedMotion: "reduce" });
  await playground.open(`${QT6}const zoo = QSet.from(["mole", "pig"], QString); zoo.remove("mole");`);
  await playground.page.getByRole("switch", { name: "Spans" }).click();
  await playground.stepUntil(/is a hole/);
  await expect(playground.stage).toContainText("Bucket 93 holds the offset 1");
  const entry = await playground.node("pig").getAttribute("transform");
  await playground.stepUntil(/Shift "pig"/);
  await expect(playground.stage).toContainText("Bucket 92 holds the offset 1");
  await expect(playground.node("pig")).toHaveAttribute("transform", entry ?? "");
  await expectReadable(playground);
});

test("a double rotation, forward and back", async ({ playground }) => {
  await playground.open(
    `${QT6}const map = new QMap(int, int); for (const key of [30, 10, 20]) map.insert(key, 0);`,
  );
  const moments: [RegExp, string[]][] = [
    [/Repair case: inner child/, ["10 red 1", "20 red 2", "30 black 0"]],
    [/rotate left at 10/, ["10 red 2", "20 red 1", "30 black 0"]],
    [/20 turns black, 30 turns red/, ["10 red 2", "20 black 1", "30 red 0"]],
    [/rotate right at 30/, ["10 red 1", "20 black 0", "30 red 1"]],
  ];
  for (const [caption, expected] of moments) {
    await playground.stepUntil(caption);
    await expect.poll(() => drawnTree(playground)).toEqual(expected);
  }
  await playground.press("End");
  for (const [caption, expected] of moments.toReversed()) {
    await playground.stepUntil(caption, "ArrowLeft");
    await expect.poll(() => drawnTree(playground)).toEqual(expected);
  }
});

const FORTY = {
  "sorted numbers": "new QMap(int, int); for (let i = 0; i < 40; i++) map.insert(100 + i, i);",
  words: "new QMap(QString, int); for (let i = 0; i < 40; i++) map.insert(animals[(i * 29) % 65], i);",
};

for (const [name, fill] of Object.entries(FORTY)) {
  test(`a tree of forty ${name} is readable, in key order`, async ({ playground }) => {
    await playground.open(`${QT6}${ANIMALS} const map = ${fill}`, "end");
    await expectReadable(playground);
    const keys = (await drawnTree(playground)).map((node) => node.split(" ")[0]);
    expect(keys).toHaveLength(40);
    expect(keys).toEqual(keys.toSorted());
  });
}

import { expect, test } from "./playground.ts";
import { expectReadable } from "./readability.ts";
import { DETACH_AND_REHASH, QT5 } from "./snippets.ts";

const TABLES = {
  ints: "const a = new QHash(int, int); for (let i = 0; i < 30; i++) a.insert(i * 7, i);",
  words: `const a = new QHash(QString, int);
    const trees = "oak ash beech pine fir yew elm lime birch alder larch maple hazel holly rowan cedar aspen plum pear box";
    trees.split(" ").forEach((tree, i) => a.insert(tree, i));`,
};

for (const [name, table] of Object.entries(TABLES)) {
  test(`two tables of 37 buckets with ${name} are readable together`, async ({ playground }) => {
    await playground.open(
      `${QT5}${table} const b = a.copy(); b.detach(); console.log(a.size(), b.capacity());`,
      "end",
    );
    const [size, buckets] = ((await playground.console.textContent()) ?? "").split(" ").map(Number);
    expect(buckets).toBe(37);
    expect((await playground.blocks()).map(({ nodes }) => nodes.length)).toEqual([size, size]);
    await expect(playground.stage.locator(".cell")).toHaveCount(2 * 37);
    await expectReadable(playground);
  });
}

test("the view follows the action in a large table, and can be panned, zoomed and fitted", async ({
  playground,
}) => {
  const { page } = playground;
  await playground.open(
    `${QT5}const a = QSet.from(Array(2000).keys(), int); a.contains(3); a.contains(1990);`,
    "end",
  );
  const node = playground.node(1990);
  const box = () => node.evaluate((element) => element.getBoundingClientRect().toJSON());
  await expect(node).toBeInViewport();
  const fitted = await box();
  await playground.button("Zoom out").click();
  expect((await box()).width).toBeLessThan(fitted.width);
  const zoomed = await box();
  await page.mouse.move(800, 300);
  await page.mouse.down();
  await page.mouse.move(770, 300);
  await page.mouse.up();
  expect((await box()).x).toBeCloseTo(zoomed.x - 30, 0);
  await playground.button("Fit and follow").click();
  await expect.poll(box).toEqual(fitted);
  await playground.stepUntil(/Compare 3 with 3/, "ArrowLeft");
  await expect(playground.node(3)).toBeInViewport();
});

test("a long label is cut, and has its whole text on hover", async ({ playground }) => {
  const key = "a very long key ".repeat(8).trim();
  await playground.open(`${QT5}const a = new QHash(QString, int); a.insert("${key}", 1);`, "end");
  await expect(playground.node(key).locator(".key")).toHaveText(/^a very.{0,24}….{0,12}key$/);
  await expect(playground.node(key).locator("title")).toContainText(key);
  await expectReadable(playground);
});

test("markup in keys, output and errors stays text", async ({ playground }) => {
  const markup = "<b id=bold>x</b>";
  const source = `${QT5}const key = "${markup}"; const a = QSet.from([key], QString); console.log(key); throw new Error(key);`;
  await playground.open(source, "end", "failed");
  await playground.page.getByRole("tab", { name: "Variables" }).click();
  await expect(playground.problem).toContainText(markup);
  await playground.stepUntil(/Print/, "ArrowLeft");
  const variable = playground.page.locator("[data-variable=key]");
  for (const place of [playground.node(markup), playground.console, playground.caption, variable])
    await expect(place).toContainText(markup);
  await expect(playground.page.locator("#bold")).toHaveCount(0);
});

test("an iterator is a named pointer, struck out when it dies", async ({ playground }) => {
  await playground.open(
    `${QT5}const a = QSet.from([1, 2], int); const it = a.constFind(2); a.remove(2);`,
    "end",
  );
  const pointer = playground.stage.locator("[data-pointer=it]");
  await expect(pointer).toHaveAttribute("data-dead");
  await playground.stepUntil(/it points at 2/, "ArrowLeft");
  await expect(pointer).not.toHaveAttribute("data-dead");
});

test("the theme follows the system until one is chosen, and the choice is kept", async ({ playground }) => {
  const { page, stage } = playground;
  const brightness = (color: string) => Number(color.match(/\d+/)?.[0]);
  const isDark = async () => {
    const paper = await stage.evaluate((section) => getComputedStyle(section).backgroundColor);
    const ink = await playground
      .node(40)
      .last()
      .locator(".key")
      .evaluate((text) => getComputedStyle(text).fill);
    expect(Math.abs(brightness(paper) - brightness(ink))).toBeGreaterThan(128);
    return brightness(paper) < brightness(ink);
  };
  await page.emulateMedia({ colorScheme: "dark", reducedMotion: "reduce" });
  await playground.open(DETACH_AND_REHASH, "end");
  expect(await isDark()).toBe(true);
  await playground.button("Use the light theme").click();
  expect(await isDark()).toBe(false);
  await page.reload();
  await playground.expectRun("done");
  expect(await isDark()).toBe(false);
});

test("panes are resized by pointer and by key, without stepping", async ({ playground }) => {
  const { page, stage, editor } = playground;
  await playground.open(DETACH_AND_REHASH, 20);
  const [stageWidth, editorHeight] = [
    () => stage.evaluate((pane) => pane.clientWidth),
    () => editor.evaluate((pane) => pane.clientHeight),
  ];
  const [width, height] = [await stageWidth(), await editorHeight()];

  const edge = page.getByRole("separator", { name: "Width of the code" });
  const { x, y } = await edge.evaluate((element) => element.getBoundingClientRect().toJSON());
  await page.mouse.move(x + 2, y + 100);
  await page.mouse.down();
  await page.mouse.move(x + 102, y + 100);
  await page.mouse.up();
  await expect.poll(stageWidth).toBe(width - 100);
  await expectReadable(playground);

  await page.getByRole("separator", { name: "Height of the panels" }).press("ArrowUp");
  await expect.poll(editorHeight).toBeLessThan(height);
  await playground.expectStep(20);
});

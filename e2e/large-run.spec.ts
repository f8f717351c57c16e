import { expect, plainLink, test, type Playground } from "./playground.ts";
import { QT5 } from "./snippets.ts";

const KEYS = 190_000;
const STRIDE = 7919;
/** Qt 5's bucket counts before and after the last rehash. An int is its own hash. */
const [OLD_BUCKETS, BUCKETS] = [131_101, 262_147];

const FILL = `${QT5}const set = new QSet(int);
set.insert(0);
for (let i = 1; i < ${KEYS}; i++) set.insert(i * ${STRIDE});`;

async function expectNode(playground: Playground, key: number, buckets: number) {
  const block = playground.stage.locator('[data-block][data-ref="1"]');
  await expect(block.locator(`[data-key="${key}"]`)).toHaveAttribute("data-bucket", String(key % buckets));
}

test("a run of over a million steps has the right picture at the start, in a rehash and at the end", async ({
  playground,
}) => {
  await playground.allowMoreTime();
  await playground.page.goto(plainLink(FILL, "end"));
  await playground.page.waitForSelector('[data-run="done"]');
  const length = await playground.lastStep();
  expect(length).toBeGreaterThan(1_000_000);
  await expectNode(playground, (KEYS - 1) * STRIDE, BUCKETS);

  await playground.button("Previous rehash").click();
  await expect(playground.caption).toContainText(/131,?101/);
  const rehash = await playground.step();
  const middle = rehash + OLD_BUCKETS / 2;
  const { width, height } = await playground.timeline.evaluate((slider) => ({
    width: slider.clientWidth,
    height: slider.clientHeight,
  }));
  await playground.timeline.click({ position: { x: (width * middle) / length, y: height / 2 } });
  expect(Math.abs((await playground.step()) - middle)).toBeLessThan(OLD_BUCKETS / 10);
  // The old buckets are emptied in order, and each holds one key, so the step tells which key has just moved.
  const from = (await playground.step()) - rehash - 2;
  const keys = Array.from({ length: OLD_BUCKETS }, (_, index) => index * STRIDE);
  await expectNode(playground, keys.find((key) => key % OLD_BUCKETS === from) ?? NaN, BUCKETS);

  await playground.press("Home");
  expect(await playground.blocks()).toEqual([]);
  while (!(await playground.node(0).count())) await playground.press("ArrowRight");
  expect(await playground.blocks()).toEqual([{ ref: 1, nodes: ["0@0"] }]);
});

test("a run can be stepped while it is being recorded", async ({ playground }) => {
  await playground.page.goto(
    plainLink(`${QT5}const set = new QSet(int);\nsetInterval(() => set.insert(7), 5);`),
  );
  await expect.poll(() => playground.lastStep()).toBeGreaterThan(20);
  await playground.press("ArrowRight", "ArrowRight");
  const length = await playground.lastStep();
  await expect.poll(() => playground.lastStep()).toBeGreaterThan(length);
  await playground.expectStep(2);
  await playground.expectRun("running");
});

import { expect, test } from "./playground.ts";
import { DETACH_AND_REHASH, chained } from "./snippets.ts";

test("keys and buttons step, and stop at both ends", async ({ playground }) => {
  await playground.open(DETACH_AND_REHASH);
  const last = await playground.lastStep();
  const keys = [
    ["ArrowLeft", 0],
    ["ArrowRight", 1],
    ["ArrowDown", 2],
    ["PageDown", 3],
    ["ArrowLeft", 2],
    ["ArrowUp", 1],
    ["PageUp", 0],
    ["End", last],
    ["ArrowRight", last],
    ["Home", 0],
  ] as const;
  for (const [key, step] of keys) {
    await playground.press(key);
    await playground.expectStep(step);
  }
  const buttons = [
    ["Next step", 1],
    ["Go to the end", last],
    ["Previous step", last - 1],
    ["Go to the start", 0],
  ] as const;
  for (const [name, step] of buttons) {
    await playground.button(name).click();
    await playground.expectStep(step);
  }
  await playground.timeline.press("End");
  await playground.expectStep(last);
});

test("keys give way to the editor and to a menu", async ({ playground }) => {
  const { page } = playground;
  await playground.open(DETACH_AND_REHASH, 5);
  await page.getByRole("combobox", { name: "Speed" }).press("ArrowDown");
  await page.getByRole("textbox", { name: "Snippet" }).focus();
  await playground.press("ArrowRight", "PageDown", "End");
  await playground.expectStep(5);
  await playground.press("Escape", "ArrowRight");
  await playground.expectStep(6);
});

test("a step goes by detail, by line or by call", async ({ playground }) => {
  const { caption } = playground;
  await playground.open(DETACH_AND_REHASH);
  await expect(playground.button("detail")).toHaveAttribute("aria-pressed", "true");
  await playground.press("l");
  for (const line of [2, 3, 4, 3, 4]) {
    await playground.press("ArrowRight");
    await expect(caption).toContainText(`Line ${line}:`);
  }
  await playground.press("c", "ArrowRight");
  await expect(caption).toContainText("Link 18 into bucket 1");
  await playground.press("ArrowRight");
  await expect(caption).toContainText("Link 40 into bucket 6");
  const step = await playground.step();
  await playground.press("d", "ArrowLeft");
  await playground.expectStep(step - 1);
  await playground.button("line").click();
  await playground.press("ArrowRight");
  await expect(caption).toContainText("Line 5:");
});

test("play goes on at its speed until it is paused or the run ends", async ({ playground }) => {
  const { page } = playground;
  const speed = page.getByRole("combobox", { name: "Speed" });
  await playground.open(DETACH_AND_REHASH);
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(60_000);
  const stepsIn = async (milliseconds: number) => {
    const before = await playground.step();
    await page.clock.runFor(milliseconds);
    return (await playground.step()) - before;
  };

  expect(await stepsIn(3000)).toBe(0);
  await playground.press("Space");
  expect(await stepsIn(2300)).toBe(2);
  await playground.press("Space");
  expect(await stepsIn(3000)).toBe(0);

  await playground.press("+", "=", "+", "-");
  await expect(speed).toHaveValue("4");
  await playground.button("Play").click();
  expect(await stepsIn(2300)).toBe(8);
  await playground.press("ArrowLeft");
  expect(await stepsIn(3000)).toBe(0);

  await speed.selectOption("16");
  await playground.button("Play").click();
  await expect(playground.button("Pause")).toBeVisible();
  await page.clock.runFor(5000);
  await playground.expectStep(await playground.lastStep());
  await playground.button("Play").click();
  await playground.expectStep(1);
});

test("the timeline can be dragged, and marks each detach and rehash", async ({ playground }) => {
  const { page, timeline, caption } = playground;
  await playground.open(DETACH_AND_REHASH);
  const last = await playground.lastStep();
  const { x, y, width } = await timeline.evaluate((slider) => slider.getBoundingClientRect().toJSON());
  await page.mouse.move(x + (width * 10) / last, y + 20);
  await page.mouse.down();
  await playground.expectStep(10);
  await page.mouse.move(x + (width * 25) / last, y - 200);
  await playground.expectStep(25);
  await page.mouse.move(x - 50, y);
  await page.mouse.up();
  await page.mouse.move(x + width / 2, y + 20);
  await playground.expectStep(0);

  await expect(timeline.locator("[data-mark]")).toHaveText(["detach", "rehash"]);
  const [detach, rehash] = [/must detach/, /from 17 to 37/];
  for (const [key, words] of [
    ["n", detach],
    ["]", rehash],
    ["n", rehash],
    ["p", detach],
    ["End", /finished/],
    ["[", rehash],
  ] as const) {
    await playground.press(key);
    await expect(caption).toHaveText(words);
  }
  await playground.button("Previous rehash or detach").click();
  await expect(caption).toHaveText(detach);
});

test("the panels show the step on screen", async ({ playground }) => {
  const { page } = playground;
  await playground.open(DETACH_AND_REHASH);
  await playground.stepUntil(/Link 18/);
  await expect(page.getByRole("tabpanel").locator("[aria-current=step]")).toHaveText(/link/);
  await page.getByRole("tab", { name: "Variables" }).click();
  await expect(page.locator("[data-variable]")).toHaveText([
    /a\s*QSet<int>\s*block 1, size 2, ref 1/,
    /key\s*18/,
  ]);
  await page.getByRole("tab", { name: "Console" }).click();
  await playground.press("End");
  await expect(playground.console).toBeVisible();
  await expect(playground.console).toHaveText("2 3");
  await playground.press("p");
  await expect(playground.console).toHaveText("");
});

test("going back gives exactly the earlier picture", async ({ playground }) => {
  const { page } = playground;
  await page.emulateMedia({ reducedMotion: "reduce" });
  await playground.open(DETACH_AND_REHASH);
  const pictures = [];
  for (let left = await playground.lastStep(); left > 0; left--) {
    pictures.push(await playground.picture());
    await playground.press("ArrowRight");
  }

  await page.emulateMedia({ reducedMotion: "no-preference" });
  await playground.press("+", "+", "+", "+");
  for (const picture of pictures.reverse()) {
    await playground.press("ArrowLeft");
    await expect.poll(() => playground.picture(), { intervals: [20] }).toEqual(picture);
  }
});

test.describe("with the clock held", () => {
  test.beforeEach(({ playground }) => playground.page.clock.install({ time: 0 }));

  test("the data describe a step at once, while its nodes are still on their way", async ({ playground }) => {
    const { page, stage } = playground;
    await playground.open(DETACH_AND_REHASH);
    await playground.press("n", "n");
    await playground.stepUntil(/Move 18/);
    await page.clock.pauseAt(600_000);
    await playground.press("ArrowRight");
    expect((await playground.blocks())[1].nodes).toEqual(chained([18, 40], 37));
    const setOff = await playground.picture();
    await page.clock.runFor(1000);
    expect(await playground.picture()).not.toEqual(setOff);

    await playground.press("Home");
    await expect(stage.locator(".ghost").first()).toBeAttached();
    await expect(stage.locator("[data-block], [data-ref], [data-key], [data-handle]")).toHaveCount(0);
    await page.clock.runFor(1000);
    await expect(stage.locator(".ghost")).toHaveCount(0);
  });

  test("nothing moves under reduced motion", async ({ playground }) => {
    const { page } = playground;
    await page.emulateMedia({ reducedMotion: "reduce" });
    await playground.open(DETACH_AND_REHASH);
    await page.clock.pauseAt(600_000);
    await playground.press("n", "n");
    await playground.stepUntil(/Move 40/);
    const atOnce = await playground.picture();
    await page.clock.runFor(1000);
    expect(await playground.picture()).toEqual(atOnce);
  });
});

test("the timeline marks and counts a tree's rotations", async ({ playground }) => {
  const footer = playground.page.locator("footer");
  await playground.open(`import { QMap, int } from "bucketscope/qt6";
const map = new QMap(int, int);
for (const key of [1, 2, 3]) map.insert(key, 0);`);
  await expect(playground.timeline.locator("[data-mark]")).toHaveText(["rotation"]);
  await expect(footer).toContainText("0 rotations");
  await playground.button("Next rotation").click();
  await expect(footer).toContainText("1 rotation");
  await expect(footer).not.toContainText("hash");
});

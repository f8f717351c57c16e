import type { Locator } from "@playwright/test";
import { expectAccessible } from "./accessibility.ts";
import { expect, test } from "./playground.ts";

const LESSON = `import { QSet, int } from "bucketscope/qt5";
const set = new QSet(int);
set.insert(20);
set.insert(5);
// @stop
set.reserve(30);
// @stop
console.log(set.size());`;

const heightOf = async (locator: Locator) => (await locator.boundingBox())?.height ?? 0;

test("the clicker plays from stop to stop in full screen, and the arrows step", async ({ playground }) => {
  const { page, caption } = playground;
  await playground.open(LESSON);
  await playground.button("Present").click();
  await expect.poll(() => page.evaluate(() => document.fullscreenElement?.tagName)).toBe("HTML");
  await expect(playground.editor).toBeHidden();
  await expect(playground.console).toBeAttached();

  await playground.press("PageDown");
  await expect(caption).toContainText("Make an empty QSet");
  await playground.press("PageDown");
  await expect(caption).toContainText("Line 6");
  const first = await playground.step();
  await playground.press("ArrowRight");
  await playground.expectStep(first + 1);
  await playground.press("+", "+", "PageDown");
  await expect(page.getByText("Stop 2 of 2")).toBeVisible();
  await expect(playground.button("Play")).toBeVisible();
  await expect(caption).toContainText("Line 8");
  await playground.press("PageUp");
  await playground.expectStep(first);

  await playground.button("Code").click();
  await expect(playground.editor).toBeVisible();
  await playground.press("Escape");
  await expect(playground.button("Present")).toBeFocused();
  await expect.poll(() => page.evaluate(() => document.fullscreenElement)).toBeNull();
});

test("without full screen or stops it still presents, and remembers size and contrast", async ({
  playground,
}) => {
  const { page } = playground;
  await page.addInitScript(() =>
    Object.defineProperty(Element.prototype, "requestFullscreen", { value: undefined }),
  );
  await playground.open(LESSON.replaceAll("// @stop", ""), "end");
  await playground.button("Present").click();
  await playground.press("PageUp");
  await playground.expectStep((await playground.lastStep()) - 1);

  const [title, label] = [playground.caption.locator("strong"), playground.node(20).locator(".key")];
  const before = [await heightOf(title), await heightOf(label)];
  for (let presses = 0; presses < 3; presses++) await playground.button("Larger text").click();
  await expect.poll(() => heightOf(label)).toBeGreaterThan(Math.max(24, before[1]));
  const large = await heightOf(title);
  expect(large).toBeGreaterThan(before[0] * 1.5);
  await playground.button("High contrast").click();

  await page.reload();
  await expect(playground.button("High contrast")).toHaveAttribute("aria-pressed", "true");
  await expect(page.locator("html")).toHaveAttribute("data-theme", "contrast");
  await playground.expectRun("done");
  await playground.button("Present").click();
  await expect.poll(() => heightOf(title)).toBe(large);
});

test("a spotlight follows its node, and is moved and ended by click or key", async ({ playground }) => {
  const [lit, other] = [playground.node(20), playground.node(5)];
  await playground.open(LESSON);
  await playground.button("Present").click();
  await playground.press("PageDown", "PageDown");
  await lit.click();
  await expect(other).toHaveCSS("opacity", "0.22");
  await playground.press("End");
  await expect(lit).toHaveAttribute("data-bucket", "20");
  await expect(lit).toHaveCSS("opacity", "1");
  await expect(other).toHaveCSS("opacity", "0.22");
  await playground.press("Escape");
  await expect(other).toHaveCSS("opacity", "1");
  await expect(playground.button("Exit")).toBeVisible();

  await playground.press("s");
  await expect(playground.button("Spotlight: Block 1")).toBeVisible();
  await playground.press("s");
  await expect(lit).toHaveCSS("opacity", "0.22");
  await other.click();
  await expect(lit).toHaveCSS("opacity", "1");
});

test("it fits a phone, and passes axe", async ({ playground }) => {
  const { page } = playground;
  await page.setViewportSize({ width: 390, height: 844 });
  await playground.open(LESSON, "end");
  await playground.button("More").click();
  await playground.button("Present").click();
  await playground.press("s");
  for (const name of ["Exit", "Next step"])
    await expect(playground.button(name)).toBeInViewport({ ratio: 1 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth)).toBe(true);
  await expectAccessible(playground);
});

test.describe("with Monaco", () => {
  test.use({ monaco: true });

  test("high contrast reaches the editor", async ({ playground }) => {
    await playground.open(LESSON);
    await playground.expectEditor("monaco");
    await playground.button("High contrast").click();
    await expect(playground.editor.getByText("import", { exact: true })).toHaveCSS(
      "color",
      "rgb(74, 0, 168)",
    );
  });
});

test("the cost chart can be shown, and a note covers nothing", async ({ playground }) => {
  const { page } = playground;
  await playground.open(LESSON.replace("(30);", "(30); // @note Mind the buckets."));
  await playground.button("Present").click();
  await playground.press("PageDown", "PageDown");
  const note = page.locator("[data-lesson-note]");
  await expect(note).toHaveText("Mind the buckets.");
  const [stage, box] = [await playground.stage.boundingBox(), await note.boundingBox()];
  expect(box?.y).toBeGreaterThanOrEqual((stage?.y ?? 0) + (stage?.height ?? Infinity) - 1);
  await playground.button("Cost").click();
  await expect(page.getByRole("slider", { name: "Cost per call of set" })).toBeVisible();
  await expect(playground.editor).toBeHidden();
});

test("with large text the camera follows a spotlit block", async ({ playground }) => {
  const sets = [1, 2, 3, 4].map((n) => `const s${n} = new QSet(int); s${n}.insert(${n * 17});`);
  await playground.open(`${LESSON.split("\n")[0]}\n${sets.join("\n")}`);
  await playground.button("Present").click();
  for (let presses = 0; presses < 3; presses++) await playground.button("Larger text").click();
  await playground.stepUntil(/Link 17/, "ArrowRight");
  await playground.press("s", "Shift+S");
  await expect(playground.button("Spotlight: Block 1")).toBeVisible();
  await playground.press("End", "ArrowLeft");
  await expect(playground.node(17)).toBeInViewport();
});

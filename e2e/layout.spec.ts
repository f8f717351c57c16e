import type { Locator } from "@playwright/test";
import { expect, test } from "./playground.ts";
import { DETACH_AND_REHASH } from "./snippets.ts";

const boxOf = (locator: Locator): Promise<DOMRect> =>
  locator.evaluate((element) => element.getBoundingClientRect().toJSON());
const fontSizeOf = (locator: Locator) =>
  locator.evaluate((element) => parseFloat(getComputedStyle(element).fontSize));

for (const kind of ["plain", "monaco"] as const) {
  test.describe(`with the ${kind} editor`, () => {
    test.use({ monaco: kind === "monaco" });

    test("code, panels, caption and controls grow with a large screen", async ({ playground }) => {
      const { page, editor, caption, timeline } = playground;
      await playground.open(DETACH_AND_REHASH);
      await playground.expectEditor(kind);
      const texts = [
        editor.locator(".view-lines, .row").first(),
        page.getByRole("tabpanel"),
        caption,
        playground.button("Play"),
      ];
      const small = await Promise.all(texts.map(fontSizeOf));
      for (const [width, height, factor] of [
        [1920, 1080, 1.3],
        [3840, 2160, 2.6],
      ]) {
        await page.setViewportSize({ width, height });
        for (const [index, text] of texts.entries())
          await expect.poll(() => fontSizeOf(text)).toBeGreaterThan(small[index] * factor);
      }
      const { width } = await boxOf(timeline);
      await timeline.click({ position: { x: (width * 10) / (await playground.lastStep()), y: 20 } });
      await playground.expectStep(10);
    });
  });
}

test("the longest caption keeps clear of the controls", async ({ playground }) => {
  await playground.open(DETACH_AND_REHASH);
  const [caption, footer] = await Promise.all(
    [playground.caption, playground.page.locator("footer")].map(boxOf),
  );
  expect(footer.top - caption.bottom).toBeGreaterThanOrEqual(5);
});

test("on a phone, a wrapped line of pseudocode stays indented", async ({ playground }) => {
  const { page } = playground;
  await page.setViewportSize({ width: 320, height: 844 });
  await playground.open(DETACH_AND_REHASH);
  await playground.stepUntil(/Link 18/);
  const [start, rest] = await page
    .getByRole("listitem")
    .filter({ hasText: "compare" })
    .evaluate((item) => {
      const text = [...item.childNodes].find((node) => node.textContent?.includes("compare")) as Text;
      const range = new Range();
      range.setStart(text, text.data.search(/\S/));
      range.setEnd(text, text.length);
      const rows = [...range.getClientRects()];
      return [rows[0], rows.find(({ top }) => top > rows[0].top)].map((row) => row?.left ?? NaN);
    });
  expect(rest).toBeGreaterThan(start);
});

test("a phone on its side gives the stage its height, with caption and controls in view", async ({
  playground,
}) => {
  await playground.page.setViewportSize({ width: 844, height: 390 });
  await playground.visit("/");
  expect((await boxOf(playground.stage)).height).toBeGreaterThan(330);
  for (const part of [
    playground.stage,
    playground.caption,
    playground.timeline,
    playground.button("Next step"),
    playground.button("Share"),
  ])
    await expect(part).toBeInViewport({ ratio: 0.99 });
});

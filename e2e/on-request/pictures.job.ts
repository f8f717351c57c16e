// Retakes the pictures in docs/.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../scripts/tools.js";
import { expect, test } from "../playground.ts";

/** Each shows a lesson at the first step with this caption. */
const PICTURES = [{ file: "detach.png", lesson: "copy-on-write", caption: /item 4 of 5/ }];

test.use({ monaco: true, colorScheme: "light", reducedMotion: "reduce" });

for (const { file, lesson, caption } of PICTURES) {
  test(`docs/${file}`, async ({ playground }) => {
    const { page } = playground;
    // By a link, which gets no hints for a first visit.
    await playground.open(readFileSync(join(ROOT, `src/lessons/snippets/${lesson}.ts`), "utf8"));
    await playground.expectEditor("monaco");
    await playground.stepUntil(caption);
    const tokens = page.locator(".view-line span span");
    const colours = () =>
      tokens.evaluateAll((all) => new Set(all.map((token) => getComputedStyle(token).color)).size);
    await expect.poll(colours).toBeGreaterThan(3);
    await page.evaluate(() => document.fonts.ready);

    let picture = Buffer.alloc(0);
    const isStill = async () => picture.equals((picture = await page.screenshot()));
    await expect.poll(isStill, { intervals: [500] }).toBe(true);
    await page.screenshot({ path: join(ROOT, "docs", file) });
  });
}

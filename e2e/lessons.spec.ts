import { expect, test } from "./playground.ts";
import { expectReadable } from "./readability.ts";

test("every lesson opens readably, and has a caption for each step to its end", async ({ playground }) => {
  test.slow();
  const { page } = playground;
  await page.emulateMedia({ reducedMotion: "reduce" });
  await playground.visit("/");
  const titles = await playground.lesson.locator("option").allTextContents();
  expect(titles.length).toBeGreaterThan(10);
  for (const title of titles) {
    await test.step(title, async () => {
      await playground.lesson.selectOption({ label: title });
      await playground.expectRun("done");
      await expectReadable(playground);
      // Inside the page, since a round trip for each step would take minutes.
      const silent = await playground.timeline.evaluate(async (slider) => {
        const steps = [];
        for (let key = "Home", step = 0; step <= Number(slider.ariaValueMax); key = "ArrowRight", step++) {
          slider.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
          await new Promise(queueMicrotask);
          const parts = [...document.querySelectorAll("[role=status] > *")];
          if (Number(slider.ariaValueNow) !== step || !parts.every((part) => part.textContent.trim()))
            steps.push(step);
        }
        return steps;
      });
      expect(silent).toEqual([]);
      await expect(playground.problem).toHaveCount(0);
      await expectReadable(playground);
    });
  }
});

import { readFileSync } from "node:fs";
import type { JSHandle } from "@playwright/test";
import { COURSE } from "../src/lessons/course.ts";
import { directivesOf } from "../src/lessons/directives.ts";
import { expect, test } from "./playground.ts";
import { faultsOf } from "./readability.ts";

/** Goes through the lesson on screen, inside the page, since a round trip for each step would take minutes. */
async function survey(stage: Element, faultsOn: typeof faultsOf) {
  const slider = document.querySelector("[role=slider][aria-label=Timeline]");
  const step = () => Number(slider.ariaValueNow);
  /** Returns whether the step has changed. */
  const move = async (act: () => void) => {
    const before = step();
    act();
    await new Promise(queueMicrotask);
    return step() !== before;
  };
  const press = (key: string) =>
    move(() => slider.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true })));
  const nextStop = () => [...document.querySelectorAll("button")].find((b) => b.innerText === "Next stop");
  const faults: string[] = [];
  const look = async (where: string) => {
    await new Promise(requestAnimationFrame);
    for (const fault of await faultsOn(stage)) faults.push(`step ${step()} (${where}): ${fault}`);
  };

  do await look("a stop");
  while (await move(() => nextStop()?.click()));
  let marks = 0;
  for (await press("Home"); await press("n"); marks++) await look("a mark");
  // A run at scale is only looked at where it stops and has marks.
  await press(Number(slider.ariaValueMax) > 100_000 ? "End" : "Home");
  do {
    const parts = [...document.querySelectorAll("[role=status] > *")];
    if (!parts.every((part) => part.textContent.trim())) faults.push(`step ${step()} has no caption`);
  } while (await press("ArrowRight"));
  await look("the end");
  return { faults, marks, last: step() };
}

for (const [chapter, names] of Object.entries(COURSE)) {
  test(`“${chapter}” has a caption for each step, and is readable at each stop, mark and end`, async ({
    playground,
  }) => {
    test.slow();
    const { page, stage } = playground;
    await page.emulateMedia({ reducedMotion: "reduce" });
    await playground.visit("/");
    await playground.button("Dismiss the hints").click();
    const faultsOn = (await page
      .evaluateHandle(`({ faultsOf: ${faultsOf} })`)
      .then((holder) => holder.getProperty("faultsOf"))) as JSHandle<typeof faultsOf>;
    for (const file of names.map((name) => `src/lessons/snippets/${name}.ts`)) {
      await test.step(file, async () => {
        await playground.lesson.selectOption(directivesOf(readFileSync(file, "utf8")).title);
        await playground.expectRun("done");
        await expect(page.getByText(/^Stop 1 of/)).toBeVisible();
        const { faults, marks, last } = await stage.evaluate(survey, faultsOn);
        expect.soft(faults, file).toEqual([]);
        expect(last).toBe(await playground.lastStep());
        expect(marks > 0).toBe((await page.locator("[data-mark]").count()) > 0);
        await expect(playground.problem).toHaveCount(0);
      });
    }
  });
}

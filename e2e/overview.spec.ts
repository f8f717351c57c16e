import { expect, test } from "./playground.ts";
import { expectReadable } from "./readability.ts";
import { QT5 } from "./snippets.ts";

test("a long rehash is drawn as a map with a window, and can be swept or skipped", async ({ playground }) => {
  const { stage, caption } = playground;
  await playground.open(`${QT5}const a = QSet.from(Array(2053).keys(), int); a.insert(5000);`, "end");
  await playground.press("p");
  await playground.stepUntil(/Move 2 from old bucket 2/);
  await expect(stage.locator("canvas:not([width='1'])")).toHaveCount(2);
  await expect(playground.node(2)).toHaveAttribute("data-bucket", "2");
  await expectReadable(playground);

  await playground.button("Skip").click();
  await expect(caption).toContainText("Free the 2053 old buckets");
  await playground.press("p");
  const start = await playground.step();
  await playground.button("Sweep").click();
  await expect.poll(() => playground.step()).toBeGreaterThan(start);
  await expect(caption).toContainText("Free the 2053 old buckets");
});

import { AxeBuilder } from "@axe-core/playwright";
import { expectAccessible } from "./accessibility.ts";
import { expect, test, type Playground } from "./playground.ts";
import { DETACH_AND_REHASH } from "./snippets.ts";

const cameraOf = ({ stage }: Playground) =>
  stage
    .getByRole("img")
    .locator("> g")
    .evaluate((world: SVGGElement) => {
      const { a, e } = world.transform.baseVal.consolidate()?.matrix ?? new DOMMatrix();
      return { k: a, x: e };
    });

test.describe("with Monaco", () => {
  test.use({ monaco: true });

  test("the page passes axe, and works by keyboard", async ({ playground }) => {
    const { page } = playground;
    await playground.open(DETACH_AND_REHASH, "end");
    await playground.expectEditor("monaco");
    await expect(page.getByRole("region", { name: "The picture in words" })).toContainText(
      /a, a QSet<int>, points at block 2.*ref 1, 3 items, 17 buckets.*bucket 6: 40/s,
    );
    await expectAccessible(playground);

    await playground.button("High contrast").click();
    const axe = new AxeBuilder({ page }).setLegacyMode().withTags(["wcag2a", "wcag2aa", "wcag21aa"]);
    expect((await axe.analyze()).violations).toEqual([]);

    const [before, step] = [await cameraOf(playground), await playground.step()];
    await playground.button("Zoom in").focus();
    await playground.press("Shift+Tab", "Shift+ArrowRight");
    await expect(page.getByText("arrows pan")).toBeVisible();
    expect((await cameraOf(playground)).x).toBeLessThan(before.x);
    await playground.press("+");
    expect((await cameraOf(playground)).k).toBeGreaterThan(before.k);

    await page.getByRole("textbox", { name: "Snippet" }).focus();
    await playground.press("Escape", "Tab");
    await expect(playground.editor.locator(":focus")).toHaveCount(0);
    await page.getByRole("tab", { selected: true }).focus();
    await playground.press("ArrowRight");
    await expect(page.getByRole("tab", { name: "Variables", selected: true })).toBeFocused();
    await playground.expectStep(step);
  });
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("stage, controls and an error are in view, and fingers pan and zoom", async ({ playground }) => {
    const { page } = playground;
    await playground.open(`${DETACH_AND_REHASH}throw new Error("no luck");`, 30, "failed");
    const flag = page.getByRole("button", { name: /Error in line 9/ });
    for (const part of [playground.stage, playground.timeline, playground.button("Next step"), flag])
      await expect(part).toBeInViewport({ ratio: 0.99 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);

    const screen = await page.context().newCDPSession(page);
    async function touch(from: number[], to: number[]) {
      const phases = [
        ["touchStart", from],
        ["touchMove", to],
        ["touchEnd", []],
      ] as const;
      for (const [type, fingers] of phases)
        await screen.send("Input.dispatchTouchEvent", {
          type,
          touchPoints: fingers.map((x, id) => ({ x, y: 300, id })),
        });
    }
    const before = await cameraOf(playground);
    await touch([100], [200]);
    await expect.poll(async () => (await cameraOf(playground)).x).toBeCloseTo(before.x + 100, 0);
    await touch([150, 250], [100, 300]);
    await expect.poll(async () => (await cameraOf(playground)).k).toBeCloseTo(2 * before.k, 1);

    await playground.button("More").tap();
    await playground.button("Export").tap();
    await expect(playground.button("Save SVG")).toBeVisible();
    await playground.closeDialog();
    await expect(playground.button("More")).toBeFocused();
    await expectAccessible(playground);
    await flag.tap();
    await expect(playground.problem).toBeInViewport();
  });
});

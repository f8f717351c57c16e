import { expectAccessible } from "./accessibility.ts";
import { expect, test } from "./playground.ts";
import { QT5 } from "./snippets.ts";

test("the cost panel compares containers, and its dearest bar leads to the rehash", async ({
  playground,
}) => {
  const { page } = playground;
  await playground.open(`${QT5}const grown = new QSet(int), sized = new QSet(int); sized.reserve(30);
    for (let i = 0; i < 20; i++) { grown.insert(i * 2); sized.insert(i * 2); }`);
  await page.getByRole("tab", { name: "Cost" }).click();
  const moved = page.getByRole("row", { name: "items moved" }).getByRole("cell");
  await expect(moved).toHaveText(["0", "0"]);

  const chart = page.getByRole("slider", { name: "Cost per call of grown" });
  await chart.locator(".call", { hasText: "with a rehash" }).click();
  await expect(playground.caption).toContainText("34 belongs in bucket 0");
  await chart.press("ArrowRight");
  await expect(playground.caption).toContainText("36 belongs in bucket 36");
  await expect(moved).toHaveText(["17", "0"]);
  await expect(page.getByRole("figure").first()).toContainText("Chain lengths: mean 1.00, longest 1");
  await expectAccessible(playground, "[role=tabpanel]");
});

test("a lesson that is opened after the Cost tab shows its card", async ({ playground }) => {
  const { page } = playground;
  await page.goto("./");
  const intro = page.getByRole("group", { name: "Introduction" });
  await page.getByRole("tab", { name: "Cost" }).click();
  await expect(intro).toBeHidden();
  await playground.button("Next lesson").click();
  await expect(intro).toBeVisible();
});

test("of many containers the dearest are shown, under names that tell them apart", async ({ playground }) => {
  const { page } = playground;
  await playground.open(`${QT5}const all = [];
    for (let i = 0; i < 9; i++) { const l = new QSet(int); l.insert(i); all.push(l); }`);
  await page.getByRole("tab", { name: "Cost" }).click();
  await expect(page.getByText("The dearest 4 of 9 containers.")).toBeVisible();
  await expect(page.getByRole("slider", { name: "Cost per call of all[3]" })).toBeAttached();
});

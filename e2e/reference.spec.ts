import { AxeBuilder } from "@axe-core/playwright";
import * as pascal from "../lib/pascal/index.ts";
import * as qt3 from "../lib/qt3/index.ts";
import * as qt5 from "../lib/qt5/index.ts";
import * as qt6 from "../lib/qt6/index.ts";
import * as textbook from "../lib/textbook/index.ts";
import { expect, test } from "./playground.ts";

test("Help leads to the reference, where a search finds an inherited member", async ({
  playground,
  context,
}) => {
  await playground.visit("/");
  await playground.button("Help").click();
  const opened = context.waitForEvent("page");
  await playground.page.getByRole("link", { name: "API reference" }).click();
  const page = await opened;
  await page.getByRole("link", { name: "bucketscope/qt6" }).click();

  await page.getByRole("searchbox").fill("QMap.contains");
  const entry = page.locator("main dl:visible");
  await expect(entry.locator("dt")).toHaveText("contains(key: K): boolean");
  await expect(entry.locator("dd")).toContainText("Never detaches");
  await page.getByRole("searchbox").fill("QHashIterator previous");
  await expect(page.getByRole("status")).toContainText("Nothing in this edition");
});

test("the reference has every export, and no link that leads nowhere", async ({ page }) => {
  for (const [name, edition] of Object.entries({ qt6, qt5, qt3, pascal, textbook })) {
    await page.goto(`/api/${name}.html`);
    const ids = await page.locator("[id]").evaluateAll((all) => all.map(({ id }) => id));
    const targets = await page
      .locator("[href^='#']")
      .evaluateAll((all) => all.map((link) => link.getAttribute("href")?.slice(1) ?? ""));
    const known = new Set(ids);
    expect(known.size).toBe(ids.length);
    expect([...Object.keys(edition), ...targets].filter((id) => !known.has(id))).toEqual([]);
  }
});

test("the reference follows the playground's theme, and is accessible in both", async ({ page }) => {
  await page.goto("/api/textbook.html");
  for (const [theme, background] of [
    ["dark", "rgb(22, 27, 38)"],
    ["light", "rgb(255, 255, 255)"],
  ]) {
    await page.evaluate((chosen) => localStorage.setItem("bucketscope.theme", chosen), theme);
    await page.reload();
    await expect(page.locator("body")).toHaveCSS("background-color", background);
    const axe = new AxeBuilder({ page }).setLegacyMode().withTags(["wcag2a", "wcag2aa", "wcag21aa"]);
    expect((await axe.analyze()).violations).toEqual([]);
  }
});

test("on a phone, Help leads to the notices, which cover the workers and the fonts", async ({
  playground,
  context,
}) => {
  await playground.page.setViewportSize({ width: 375, height: 667 });
  await playground.visit("/");
  await playground.button("More").click();
  await playground.button("Help").click();
  const opened = context.waitForEvent("page");
  await playground.page.getByRole("link", { name: "Licence and notices" }).click();
  const notices = (await opened).locator("body");
  const parts = [
    "The Bucketscope authors",
    "- svelte ",
    "- monaco-editor ",
    "- @babel/parser ",
    "- workbox-core ",
    "SIL OPEN FONT LICENSE",
  ];
  for (const part of parts) await expect(notices).toContainText(part);
});

import { AxeBuilder } from "@axe-core/playwright";
import { expect, test } from "./playground.ts";

const KEY = '"**a** <b>b</b>"';
const MISTAKE = `import { QMap, QString, int } from "bucketscope/qt6";
const stock = new QMap(QString, int);
console.log(stock.entry(${KEY}).value);
console.log(stock.size());`;
const HEADING = "Trap on line 3: Reading inserted a key";
const CURE = `Write stock.value(${KEY}), which never inserts`;

for (const editor of ["plain", "monaco"] as const) {
  test.describe(`the ${editor} editor`, () => {
    test.use({ monaco: editor === "monaco" });

    test("flags a trap's line until it is mended", async ({ playground }) => {
      const { page } = playground;
      await playground.open(MISTAKE);
      await playground.expectEditor(editor);
      const flag = playground.button(HEADING);
      const text = playground.editor.locator("[popover]");
      await expect(flag).toBeVisible();
      await expect(flag).toHaveAccessibleDescription(/was missing, so it was inserted/);
      await expect(text).toBeHidden();

      await flag.hover();
      await expect(text).toBeVisible();
      await expect(text).toContainText(CURE);
      await playground.stage.hover();
      await expect(text).toBeHidden();
      await flag.click();
      await playground.stage.hover();
      await expect(text).toBeVisible();
      await page.keyboard.press("Escape");
      await expect(text).toBeHidden();
      await flag.press("Enter");
      await expect(text).toBeVisible();
      await flag.press("Enter");
      await expect(text).toBeHidden();

      await playground.write(MISTAKE.replace(`entry(${KEY}).value`, `value(${KEY})`));
      await playground.expectRun("done");
      await expect(page.locator("[data-trap], [data-trap-marker]")).toHaveCount(0);
    });
  });
}

test("a marker on the timeline leads to the step, where the stage shows the note", async ({ playground }) => {
  const { page } = playground;
  await playground.open(MISTAKE);
  const note = page.getByRole("note");
  await expect(note).toHaveCount(0);

  await playground.button(`Go to the step. ${HEADING}`).press("Enter");
  await expect(note).toContainText(CURE);
  await expect(playground.caption).toContainText(CURE);
  await expect(playground.stage.locator("[data-key]")).toHaveCount(1);
  await expect(playground.caption).toHaveCount(1);
  await expect(playground.problem).toHaveCount(0);

  for (const colorScheme of ["dark", "light"] as const) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator("html")).toHaveAttribute("data-theme", colorScheme);
    const axe = new AxeBuilder({ page })
      .setLegacyMode()
      .include("[role=note], [data-trap], [data-trap-marker]");
    expect((await axe.withTags(["wcag2a", "wcag2aa", "wcag21aa"]).analyze()).violations).toEqual([]);
  }

  await page.keyboard.press("ArrowRight");
  await expect(note).toHaveCount(0);
});

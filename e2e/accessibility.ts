import { AxeBuilder } from "@axe-core/playwright";
import { expect, type Playground } from "./playground.ts";

export function expectAccessibleDialog(playground: Playground) {
  return expectAccessible(playground, "dialog");
}

/** Checks a part of the page against WCAG 2.1 AA, in all three themes. */
export async function expectAccessible({ page }: Playground, part = "body") {
  for (const theme of ["contrast", "dark", "light"] as const) {
    await page.emulateMedia({
      colorScheme: theme === "dark" ? "dark" : "light",
      contrast: theme === "contrast" ? "more" : "no-preference",
    });
    await expect(page.locator("html")).toHaveAttribute("data-theme", theme);
    // Legacy mode keeps to this page; the other opens one more.
    const axe = new AxeBuilder({ page }).setLegacyMode().include(part);
    const { violations } = await axe.withTags(["wcag2a", "wcag2aa", "wcag21aa"]).analyze();
    expect(violations).toEqual([]);
  }
}

import { expect, type Playground } from "./playground.ts";

/** Labels that are out of view, under 12 px, or on another or on a button of the stage. It runs in the page. */
export async function faultsOf(section: Element): Promise<string[]> {
  const least = 12;
  await document.fonts.ready;
  const view = section.getBoundingClientRect();
  const labels = [...section.querySelectorAll<SVGTextElement>("svg[role=img] text")]
    .filter((text) => text.textContent && text.getClientRects().length > 0)
    .map((text) => {
      const size = parseFloat(getComputedStyle(text).fontSize) * (text.getScreenCTM()?.a ?? 0);
      const { left, right, top, height } = text.getBoundingClientRect();
      // A line's box is taller than its letters.
      return {
        name: text.textContent,
        size,
        box: new DOMRect(left, top + (height - size) / 2, right - left, size),
      };
    });
  const buttons = Array.from(section.querySelectorAll("button"), (button) => ({
    name: button.title,
    box: button.getBoundingClientRect(),
  }));
  const found = labels.length > 0 ? [] : ["there are no labels"];
  for (const [index, { name, size, box }] of labels.entries()) {
    if (size < least) found.push(`${name} is ${size} px`);
    if (box.left < view.left || box.right > view.right || box.top < view.top || box.bottom > view.bottom)
      found.push(`${name} is out of view`);
    for (const { name: otherName, box: other } of [...labels.slice(0, index), ...buttons]) {
      if (
        box.left < other.right &&
        other.left < box.right &&
        box.top < other.bottom &&
        other.top < box.bottom
      )
        found.push(`${name} overlaps ${otherName}`);
    }
  }
  return found;
}

export async function expectReadable({ stage }: Playground) {
  // Labels may cross while they travel.
  await expect.poll(() => stage.evaluate(faultsOf), { timeout: 5000 }).toEqual([]);
}

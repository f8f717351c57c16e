import { expect, it } from "vitest";
import { everyStep, finishedRun } from "../testing/replay.ts";
import { TEXTBOOK, TEXTBOOK_SNIPPETS } from "../testing/textbook-snippets.ts";
import { plainText } from "./markup.ts";
import { narrate } from "./narrate.ts";

async function captionsOf(source) {
  return Array.from(everyStep(await finishedRun(source)), (playhead) => {
    const { title, reason } = narrate(playhead, playhead.scene.cast());
    return plainText(`${title} | ${reason}`);
  }).join("\n");
}

it.each([
  ['collisions: "linear"', "(4 + 2) mod 11 = 6"],
  ['collisions: "quadratic"', "(4 + 2²) mod 11 = 8"],
  ['collisions: "quadratic", c1: -1, c2: 3', "(4 − 2 + 3 × 2²) mod 11 = 3"],
  ['collisions: "double", step: () => 3', "(4 + 2 × 3) mod 11 = 10"],
  ['collisions: "double", step: () => -3n', "(4 + 2 × (−3)) mod 11 = 9"],
  ["", "hash(-7) = −7, and −7 mod 11 = 4"],
])("shows the sum under { %s }", async (rule, sum) => {
  expect(
    await captionsOf(`${TEXTBOOK}const table = new HashTable({ size: 11, hash: (key) => key, ${rule} });
      for (const key of [4, 15, -7]) table.insert(key);`),
  ).toContain(sum);
});

it.each(Object.entries(TEXTBOOK_SNIPPETS))("does not speak of Qt in %s", async (_, source) => {
  expect(await captionsOf(source)).not.toMatch(/Qt|detach|(open|closed) hashing/);
});

it("marks a rehash that fails, and the next, each to its own end", async () => {
  const run = await finishedRun(TEXTBOOK_SNIPPETS["a textbook rehash that fails, and one that does not"]);
  expect(run.marks.map(({ end }) => run.stepAt(end).kind)).toEqual([
    "abandonSlots",
    "dropSlots",
    "dropSlots",
  ]);
});

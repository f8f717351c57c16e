import { expect, it } from "vitest";
import { PASCAL_SNIPPETS } from "../testing/pascal-snippets.ts";
import { QT5, everyStep, finishedRun, outputOf } from "../testing/replay.ts";
import { plainText } from "./markup.ts";
import { PASCAL_NARRATORS, retellForPascal } from "./pascal-narrators.ts";
import { Voice } from "./voice.ts";

async function captionsOf(source: string) {
  const captions = [];
  for (const playhead of everyStep(await finishedRun(source))) {
    const { step } = playhead;
    const voice = new Voice(playhead, playhead.scene.cast());
    const told =
      step?.kind === "pointOutside"
        ? PASCAL_NARRATORS.pointOutside(step, voice)
        : step && retellForPascal(step, voice);
    if (told)
      captions.push({ title: plainText(told.title), reason: plainText(told.reason), line: told.line });
  }
  return captions;
}

it.each(Object.entries(PASCAL_SNIPPETS))("tells %s in whole, short sentences", async (_, source) => {
  const captions = await captionsOf(source);
  expect(captions.length).toBeGreaterThan(5);
  for (const { title, reason, line } of captions) {
    expect(`${title}. ${reason} ${line.listing.lines.join("").replace(/ +/g, " ")}`).not.toMatch(
      /undefined|NaN|Qt|detach|\s\s|\s[,.]/,
    );
    expect(title.length).toBeLessThanOrEqual(70);
    expect(reason.length).toBeLessThanOrEqual(190);
    expect(line.listing.lines.slice(1).length).toBeLessThanOrEqual(6);
  }
});

it("gives Pascal's figures for an enlargement", async () => {
  const titles = (await captionsOf(PASCAL_SNIPPETS["a TMultiHash that enlarges"])).map(({ title }) => title);
  expect(titles).toContain("Allocate 193 buckets");
  expect(titles).toContain("Link 0 at the head of bucket 0");
  expect(titles).toContain("The table is a third full: grow from 193 to 389 buckets");
});

it("leaves Qt's steps alone", async () => {
  expect(await captionsOf(`${QT5}const set = QSet.from([1, 18], int); const it = set.begin();`)).toEqual([]);
});

it("prints a table with its lists", async () => {
  const run = await finishedRun(PASCAL_SNIPPETS["a TMultiHash and its lists"]);
  expect(outputOf(run).at(-1)).toMatch(/^TMultiHash \{.*"wren" => TList \{4\}.*\} TList \{2, 2, 5\}$/);
});

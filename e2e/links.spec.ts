import { expect, plainLink, test } from "./playground.ts";
import { DETACH_AND_REHASH } from "./snippets.ts";

test("the first visit opens a lesson, paused, with the keys ready", async ({ playground }) => {
  await playground.visit("/");
  await expect(playground.lesson).toHaveValue(/First inserts/);
  await expect(playground.node("oak")).toBeVisible();
  await expect(playground.button("Play")).toBeVisible();
  await expect(playground.page).toHaveURL(/#v=1&/);
  const step = await playground.step();
  await playground.press("PageDown");
  await playground.expectStep(step + 1);
});

test("the picker opens each lesson, and Back returns to the user's snippet", async ({ playground }) => {
  await playground.open(DETACH_AND_REHASH, 9);
  const options = await playground.lesson.getByRole("option").allInnerTexts();
  expect(options[0]).toBe("Your own snippet");
  expect(options.length).toBeGreaterThan(4);
  await playground.lesson.selectOption(options[1]);
  await playground.expectRun("done");
  await playground.page.goBack();
  await expect(playground.lesson).toHaveValue("own");
  await playground.expectStep(9);

  for (const title of options.slice(1)) {
    await playground.lesson.selectOption(title);
    await playground.expectRun("done");
    await expect(playground.lesson).toHaveValue(title);
    await expect(playground.stage.locator("[data-key]").first()).toBeVisible();
    expect(await playground.step()).toBeLessThan(await playground.lastStep());
  }
});

test("a plain link opens at its step, also when pasted over another", async ({ playground }) => {
  await playground.open(DETACH_AND_REHASH, 0);
  await playground.expectStep(0);
  await expect(playground.console).toHaveText("");
  expect(await playground.handles()).toEqual([]);
  const last = await playground.lastStep();
  for (const [step, reached] of [
    ["end", last],
    [7, 7],
    [99_999, last],
  ] as const) {
    await playground.page.goto(plainLink(DETACH_AND_REHASH, step));
    await playground.expectStep(reached);
  }
  await expect(playground.console).toHaveText("2 3");
});

test("the address follows the text, step and level without filling the history", async ({
  playground,
  recipient,
}) => {
  const { page } = playground;
  const edited = `${DETACH_AND_REHASH}// größe 🌳 100% & more`;
  await playground.open(DETACH_AND_REHASH);
  const entries = await page.evaluate(() => history.length);
  await playground.write(edited);
  await playground.expectRun("done");
  await playground.leaveEditor();
  await playground.press("n", "ArrowRight", "l");
  await expect(page).toHaveURL(/by=line/);
  expect(await page.evaluate(() => history.length)).toBe(entries);

  await recipient.visit(page.url());
  await recipient.expectStep(await playground.step());
  await expect(recipient.button("line")).toHaveAttribute("aria-pressed", "true");
  await expect(recipient.page.getByRole("textbox", { name: "Snippet" })).toHaveValue(edited);
});

test("Share shows the link where the clipboard is refused", async ({ playground }) => {
  const { page } = playground;
  await page.addInitScript(() => Object.defineProperty(navigator, "clipboard", { value: undefined }));
  await playground.open(DETACH_AND_REHASH, 5);
  await playground.button("Share").click();
  await expect(page.getByLabel("Copy this link")).toHaveValue(page.url());
});

test("a damaged link says what is wrong, and a lesson can still be picked", async ({ playground }) => {
  await playground.open(DETACH_AND_REHASH);
  const link = await playground.share();
  const damaged = [
    [link.slice(0, -30), /cut short/],
    [link.replace("at=0", "at=1"), /has been changed/],
    [link.replace("v=1", "v=99"), /newer release/],
    ["/#code=100%", /percent-encoded/],
    ["/#code=1&step=soon", /whole number/],
  ] as const;
  for (const [address, message] of damaged) {
    await playground.visit(address, "failed");
    await expect(playground.problem).toHaveText(message);
  }
  await playground.lesson.selectOption({ index: 1 });
  await playground.expectRun("done");
  await expect(playground.problem).toHaveCount(0);
});

test("a lesson says that it opens after its set-up, until the first step", async ({ playground }) => {
  const fromTheStart = playground.button("See it from the start");
  await playground.visit("/");
  await expect(fromTheStart).toBeVisible();
  await playground.press("ArrowRight");
  await expect(fromTheStart).toHaveCount(0);
  await playground.lesson.selectOption({ index: 1 });
  await fromTheStart.click();
  await playground.expectStep(0);
  await playground.open(DETACH_AND_REHASH, 9);
  await expect(fromTheStart).toHaveCount(0);
});

test("the Spans switch travels in the link", async ({ playground, recipient }) => {
  await playground.open('import { QSet } from "bucketscope/qt6";\nconst set = QSet.from([1]);', "end");
  await playground.page.getByRole("switch", { name: "Spans" }).click();
  await recipient.visit(await playground.share());
  await expect(recipient.page.getByRole("switch", { name: "Spans" })).toBeChecked();
});

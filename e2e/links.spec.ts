import { readFileSync } from "node:fs";
import { expect, plainLink, test } from "./playground.ts";
import { DETACH_AND_REHASH } from "./snippets.ts";

test("the first visit opens a lesson, paused, with the keys ready", async ({ playground }) => {
  await playground.visit("/");
  await expect(playground.lesson).toHaveValue(/the same bucket/);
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

test("a held key stays under the browser's rate limit, and the address catches up", async ({
  playground,
}) => {
  const { page } = playground;
  await playground.open("for (let i = 0; i < 500; i++) console.log(i);");
  const writes = await page.evaluate(() => {
    let count = 0;
    const replaceState = history.replaceState.bind(history);
    history.replaceState = (...parts) => (count++, replaceState(...parts));
    for (let press = 0; press < 400; press++)
      dispatchEvent(new KeyboardEvent("keydown", { key: "PageDown" }));
    return count;
  });
  expect(writes).toBeLessThan(100);
  await playground.expectStep(400);
  await expect(page).toHaveURL(/at=267\.1&/);
  await page.reload();
  await playground.expectStep(400);
});

test("Back and Forward move between pasted links and lessons", async ({ playground }) => {
  const { page } = playground;
  await playground.open(DETACH_AND_REHASH, 9);
  await page.goto(plainLink("console.log(2);", "end"));
  await expect(playground.console).toHaveText("2");
  await playground.lesson.selectOption({ index: 2 });
  await playground.expectRun("done");
  await page.goBack();
  await expect(playground.console).toHaveText("2");
  await page.goBack();
  await playground.expectStep(9);
  await page.goForward();
  await page.goForward();
  await expect(playground.lesson).toHaveValue(/eighteenth key/);
});

test("a link opens after mail, chat and Markdown have had it", async ({ playground, recipient }) => {
  const source = `${DETACH_AND_REHASH}// größe 🌳 שלום`;
  await playground.open(source, 9);
  const [address, fragment] = (await playground.share()).split("#");
  const wrapped = encodeURIComponent(fragment).replace(/.{70}(?=[a-z]{2})/, "$&%0D%0A> ");
  await recipient.visit(`${address}?fbclid=1#${wrapped}&utm_source=mail).`);
  await recipient.expectSource(source);
  await recipient.expectStep(9);
  expect(await recipient.share()).toBe(`${address}#${fragment}`);
});

test("a cut link leaves the draft alone, and offers what it still holds", async ({ playground }) => {
  await playground.open(DETACH_AND_REHASH);
  const link = await playground.share();
  await playground.write("console.log('mine');");
  await playground.page.goto(link.slice(0, -40));
  await playground.expectRun("failed");
  await playground.expectSource("console.log('mine');");
  await playground.button("Open the recovered text").click();
  await playground.expectSource(/^import.*const b = a\.copy/s);
  await playground.visit("/");
  await playground.expectSource("console.log('mine');");
});

test("the links of version 1 open at their moment", async ({ playground }) => {
  const [{ fragment, source }] = JSON.parse(readFileSync("fixtures/v1/links.json", "utf8"));
  await playground.visit(`/#${fragment}`);
  await playground.expectSource(source);
  await expect(playground.console).toHaveText("größe 🌳");
  await expect(playground.node("oak")).toBeVisible();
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

import { expectAccessible, expectAccessibleDialog } from "./accessibility.ts";
import { expect, test, type Playground } from "./playground.ts";

const OWN_LESSON = `// @title Is <b>this</b> mine?
// @intro It came in a link,
//   with all its words.
// @try Add a key.
// @fold The set-up
import { QVector, QSet, int } from "bucketscope/qt5";
// @hide keys
const keys = QVector.from([70, 80], int);
const set = new QSet(int);
for (const key of keys) set.insert(key);
// @endfold

// One more.
// @stop
set.insert(90); // @note Mind the bucket.
// @stpo
console.log(set.size());
`;

const cardOf = ({ page }: Playground) => page.getByRole("region", { name: "About this lesson" });

test("the gallery finds a lesson by keyboard, and next and previous follow the course", async ({
  playground,
}) => {
  const { dialog, lesson, page } = playground;
  await playground.visit("/");
  await expect(playground.button("Previous lesson")).toBeDisabled();
  await playground.button("All lessons").press("Enter");
  await expect(page.getByRole("searchbox")).toBeFocused();
  await expect(dialog.getByRole("listitem")).toHaveCount(await lesson.locator("option").count());
  await expectAccessibleDialog(playground);
  await page.keyboard.type("zebra");
  await expect(dialog).toContainText("No lesson has all of those words");
  await page.getByRole("searchbox").fill("amortized spikes");
  await expect(dialog.getByRole("listitem")).toHaveCount(1);
  await playground.press("Enter");
  await expect(dialog).toHaveCount(0);
  await expect(cardOf(playground)).toContainText("Cost tab");
  await expect(playground.caption).toContainText("roomy.append(13)");

  await page.getByRole("tab", { name: "Cost" }).click();
  await expect.poll(async () => (await playground.editor.boundingBox())?.height).toBeGreaterThan(100);

  await playground.button("Previous lesson").click();
  await expect(lesson).toHaveValue("What happens when an array is full?");
  await playground.button("Next lesson").click();
  await expect(lesson).toHaveValue("How can append be cheap on average?");
});

test("a teacher's own lesson gets its prose, stops, notes and hiding from a link", async ({ playground }) => {
  const { page, caption } = playground;
  const card = cardOf(playground);
  await playground.open(OWN_LESSON);
  await expect(card.getByRole("heading")).toHaveText("Is <b>this</b> mine?");
  await expect(card).toContainText("It came in a link, with all its words. Try: Add a key.");
  await expect(page.getByText("Line 16: @stpo is no directive. Did you mean @stop?")).toBeVisible();

  await playground.button("Next stop").click();
  await expect(caption.locator("p")).toHaveText("One more.");
  await expect(page.locator("[data-lesson-note]")).toHaveText("Mind the bucket.");
  await expect(playground.button("Note on line 15")).toHaveAccessibleDescription("Mind the bucket.");
  expect(await playground.handles()).toEqual(["set"]);
  await page.getByRole("tab", { name: "Variables" }).click();
  await expect(page.locator("[data-variable] dt")).toHaveText(["set"]);
  await expectAccessible(playground);

  await playground.button("Hide the introduction").click();
  await expect(card).not.toContainText("It came in a link");
  await playground.press("Enter");
  await expect(card).toContainText("It came in a link");
});

test.describe("with Monaco", () => {
  test.use({ monaco: true });

  test("the lesson's text and set-up are folded, and open on a click", async ({ playground }) => {
    const { editor } = playground;
    const code = editor.locator(".view-lines");
    await playground.open(OWN_LESSON);
    await expect(editor.locator(".fold-mark.closed")).toHaveCount(2);
    await expect(code).toContainText(/The\sset-up.*set\.insert\(90\)/s);
    await expect(code).not.toContainText(/@intro|QVector/);
    await expect(playground.button("Note on line 15")).toBeInViewport();
    await playground.press("ArrowRight");
    await expect(editor.locator(".running-line")).toHaveCount(1);

    await editor.locator(".fold-mark").last().click();
    await expect(code).toContainText("QVector");
    await editor.locator(".fold-mark").last().click();
    await expect(code).not.toContainText("QVector");

    await playground.lesson.selectOption("May a loop change its own list?");
    await expect(code).toContainText("list.append");
    await editor.hover();
    await playground.page.mouse.wheel(0, -1000);
    await expect(code).toContainText("@title");
    await expect(code).not.toContainText("@intro");
  });
});

test("a first visit gets three hints, which stay dismissed", async ({ playground, recipient }) => {
  const { page } = playground;
  const hints = page.getByRole("region", { name: "Hints" });
  await playground.visit("/");
  await expect(hints).toContainText("Hint 1 of 3");
  await expect(page.locator("body")).toBeFocused();
  await expectAccessible(playground);
  await playground.button("Next hint").click();
  await playground.button("Next hint").click();
  await expect(hints).toContainText("Hint 3 of 3");
  await playground.button("Got it").click();
  await expect(hints).toHaveCount(0);
  await playground.visit("/");
  await expect(hints).toHaveCount(0);

  await recipient.visit(page.url());
  await expect(recipient.page.getByRole("region", { name: "Hints" })).toHaveCount(0);
});

test("? lists the keys, except in a text field", async ({ playground }) => {
  await playground.visit("/");
  await playground.press("?");
  await expect(playground.dialog).toContainText(/Next step\s*→↓PageDown/);
  await expectAccessibleDialog(playground);
  await playground.closeDialog();
  await playground.write("// Why");
  await playground.press("?");
  await playground.expectSource("// Why?");
  await expect(playground.dialog).toHaveCount(0);
});

test("on a phone, the card, the bar and the gallery fit the width", async ({ playground }) => {
  const { page } = playground;
  const overflow = (element: Element) => element.scrollWidth - element.clientWidth;
  await page.setViewportSize({ width: 390, height: 844 });
  await playground.visit("/");
  await page.getByRole("combobox", { name: "Container" }).selectOption("New…");
  expect(await page.locator("html").evaluate(overflow)).toBe(0);
  await playground.button("All lessons").click();
  expect(await playground.dialog.evaluate(overflow)).toBe(0);
});

import { expectAccessible } from "./accessibility.ts";
import { expect, plainLink, test, type Playground } from "./playground.ts";

const SHARING = `import { QSet, int } from "bucketscope/qt5";
const a = new QSet(int);
a.insert(20);
const b = a.copy();
b.contains(20);
// This write has to detach.
b.remove(20);`;

const TREE = `import { QMap, int } from "bucketscope/qt6";
const map = new QMap(int, int);
for (const key of [10, 20, 30]) map.insert(key, 0);`;

const predict = (playground: Playground, source: string) =>
  playground.visit(`${plainLink(source)}&predict=1`);

async function toQuestion(playground: Playground, question: string | RegExp) {
  await playground.press("End");
  await expect(playground.caption).toContainText(question);
}

test("a run is predicted by keyboard, up to its tally", async ({ playground }) => {
  const { caption, page } = playground;
  await playground.open(SHARING);
  await playground.button("Predict").click();
  await playground.press("+", "+", "+", "Space");
  await expect(caption).toContainText("Which bucket does 20 belong in?");
  await expect(caption).toContainText("Its hash is 20. There are 17 buckets.");
  const asked = await playground.step();
  await playground.press("ArrowRight", "PageDown", "Space", "End");
  await playground.expectStep(asked);

  await playground.press("3", "Enter");
  await expect(caption).toContainText("Right. 20 belongs in bucket 3");
  await expect(playground.button("Continue")).toBeFocused();
  await playground.press("Enter");
  await expect(caption).toContainText("What will the ref of block 1 be?");
  await playground.press("1");
  await expect(caption).toContainText(/Not ref 1\..*from 1 to 2/);
  await toQuestion(playground, "Will b.contains(20) detach?");
  await playground.press("n");
  await expect(caption).toContainText("Right. It does not detach");
  await toQuestion(playground, "Will b.remove(20) detach?");
  await expect(page.getByText("has to detach")).toBeHidden();
  await playground.press("y");
  await toQuestion(playground, "What will the ref");
  await playground.press("k");
  await expect(caption).toContainText("Skipped.");
  await toQuestion(playground, "You predicted 3 of 5 right");

  await playground.button("Start again").click();
  await playground.expectStep(0);
  await toQuestion(playground, "Which bucket does 20 belong in?");
});

test("a click on a bucket or a node answers, and the link keeps the mode", async ({
  playground,
  recipient,
}) => {
  await predict(playground, SHARING);
  await toQuestion(playground, "Which bucket");
  await playground.stage.locator(".cell", { hasText: /^4$/ }).click();
  await expect(playground.caption).toContainText("Not bucket 4.");
  await expect(playground.caption).toContainText("20 mod 17 = 3");
  await expect(playground.stage.locator("[data-spotlight]")).toHaveCount(0);

  await predict(playground, TREE);
  await toQuestion(playground, "Which node is rotated");
  await recipient.visit(await playground.share());
  await recipient.node(10).click();
  await expect(recipient.caption).toContainText("Right. Outer child: rotate left at 10");
});

test("nothing on screen depends on what comes after the question", async ({ playground }) => {
  const { page } = playground;
  await page.emulateMedia({ reducedMotion: "reduce" });
  const screens = [];
  // Both begin alike. Then the keys go to other buckets, and in the second run the table detaches and grows.
  for (const [key, rest] of [
    [1, ""],
    [2, "set.copy().reserve(500);"],
  ]) {
    await predict(
      playground,
      `import { QSet, int } from "bucketscope/qt6";\nconst set = new QSet(int);\nset.insert(${key});\n${rest}`,
    );
    await page.getByRole("tab", { name: "Cost" }).click();
    await toQuestion(playground, "Which bucket is the home");
    screens.push({
      stage: await playground.picture(),
      footer: await page.locator("footer").innerHTML(),
      cost: await page.getByRole("tabpanel").innerHTML(),
    });
  }
  expect(screens[1]).toEqual(screens[0]);
  await expect(page.locator("footer")).not.toContainText(" of ");
});

test("the run's error waits for the last answer", async ({ playground }) => {
  const source = `import { QList, int } from "bucketscope/qt6";
const list = QList.from([1], int);
const first = list.entry(0);
list.append(2);
console.log(first.value);`;
  await playground.visit(`${plainLink(source)}&predict=1`, "failed");
  await toQuestion(playground, "Will list.append(2) make the array grow?");
  await expect(playground.problem).toHaveCount(0);
  await playground.button("Yes").click();
  await expect(playground.caption).toContainText("Right. No room at the end");
  await expect(playground.problem).toBeVisible();
});

test("it works on a phone, and passes axe", async ({ playground }) => {
  const { page } = playground;
  await page.setViewportSize({ width: 390, height: 844 });
  await predict(playground, SHARING);
  await toQuestion(playground, "Which bucket");
  await expect(playground.button("Answer")).toBeInViewport({ ratio: 1 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  await expectAccessible(playground);
  await page.getByRole("spinbutton").fill("5");
  await playground.button("Answer").click();
  await expect(playground.caption).toContainText("Not bucket 5.");
  await expectAccessible(playground, "main");
});

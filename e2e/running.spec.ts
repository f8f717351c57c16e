import { expect, plainLink, test } from "./playground.ts";
import { DETACH_AND_REHASH, QT5, chained } from "./snippets.ts";

const ONE_KEY = `${QT5}const set = new QSet(int);\nset.insert(7);\nconsole.log("before");\n`;

test("an edit runs by itself and keeps the place, even by way of a syntax error", async ({ playground }) => {
  const { caption, problem, stage } = playground;
  await playground.open(DETACH_AND_REHASH);
  await playground.press("n");
  const blocks = await playground.blocks();

  await playground.write(DETACH_AND_REHASH.replace("const b", "a.insert(5;\nconst b"));
  await playground.expectRun("failed");
  await expect(problem).toContainText("Line 5, column 11:");
  await expect(stage).toContainText("Stale");
  expect(await playground.blocks()).toEqual(blocks);

  await playground.write(DETACH_AND_REHASH.replace("const b", "a.insert(5);\nconst b"));
  await playground.expectRun("done");
  await expect(caption).toContainText("must detach");
  expect(await playground.blocks()).toEqual([{ ref: 2, nodes: chained([1, 5, 18, 40], 17) }]);
  await expect(stage).not.toContainText("Stale");
  await expect(problem).toHaveCount(0);
});

test("an exception is placed, and keeps the steps and output before it", async ({ playground }) => {
  await playground.open(`${ONE_KEY}set.insert("seven");\nconsole.log("after");`, 0, "failed");
  await expect(playground.problem).toHaveText(/Line 4, column 5:.*"seven"/s);
  await playground.button("Go there").click();
  await playground.expectStep(await playground.lastStep());
  await expect(playground.console).toHaveText("before");
  expect(await playground.blocks()).toEqual([{ ref: 1, nodes: ["7@7"] }]);
});

test("a rejection that nobody handles fails the run", async ({ playground }) => {
  await playground.open(`${ONE_KEY}Promise.reject(new Error("lost"));`, "end", "failed");
  await expect(playground.problem).toHaveText(/Line 4, column 16:\s*Error: lost/);
});

test("an endless loop stops at the step limit, and its steps can be looked at", async ({ playground }) => {
  await playground.allowMoreTime();
  await playground.open(`${ONE_KEY}for (;;) {}`, "end", "stopped");
  await expect(playground.problem).toContainText("5,000,000 steps");
  await playground.expectStep(5_000_000);
  await playground.press("ArrowLeft");
  await playground.expectStep(4_999_999);
  await expect(playground.node(7)).toBeVisible();
  await playground.press("Home");
  await playground.expectStep(0);
});

test("the picture comes before a long run ends, and Stop keeps it", async ({ playground }) => {
  // One statement that works for ever, and makes no steps.
  await playground.page.goto(plainLink(`${ONE_KEY}/(a+)+b/.test("a".repeat(99));`, "end"));
  await expect(playground.node(7)).toBeVisible();
  await playground.expectRun("running");
  await playground.button("Stop").click();
  await playground.expectRun("stopped");
  await expect(playground.problem).toContainText("You stopped the run");
  await expect(playground.console).toHaveText("before");

  await playground.write(`${ONE_KEY}console.log("again");`);
  await playground.expectRun("done");
  await expect(playground.console).toContainText("again");
});

for (const [what, code] of [
  ["a promise that never settles", "await new Promise(() => {});"],
  ["a timer that never ends", "setInterval(() => {}, 50);"],
  ["a runaway regular expression", '/(a+)+b/.test("a".repeat(99));'],
]) {
  test(`${what} stops at the time limit with its output, and the next run works`, async ({ playground }) => {
    const { page } = playground;
    await page.clock.install();
    // The loop is fast enough for its steps to be sent in batches. The line after it must not be left behind.
    const busy = 'for (let i = 0; i < 5000; i++);\nconsole.log("last");\n';
    await page.goto(plainLink(ONE_KEY + busy + code, "end"));
    await expect(playground.console).toHaveText("before last");
    await page.clock.fastForward(10_000);
    await expect(playground.problem).toContainText(/10 seconds.*never comes/);
    await playground.expectRun("stopped");
    await expect(playground.node(7)).toBeVisible();
    await expect(playground.console).toHaveText("before last");
    await playground.write(ONE_KEY);
    await playground.expectRun("done");
  });
}

test("a loop that meets the time limit is called endless, and gets its hint", async ({ playground }) => {
  // Each turn is slow, so that the clock comes before the step limit on any machine.
  const loop = 'for (let it = set.begin(); it != set.end(); ++it) "ab".repeat(1e5).split("");';
  await playground.open(ONE_KEY + loop, 0, "stopped");
  await expect(playground.problem).toContainText(/10 seconds.*endless loop.*it\.next\(\) for \+\+it/);
});

test("endless recursion, a huge reserve and a huge text each end with a message", async ({ playground }) => {
  await playground.open(ONE_KEY, "end");
  for (const [code, message] of [
    ["function again(): void { again(); } again();", "A function keeps calling itself"],
    ["set.reserve(60_000_000);", "size limit"],
    ["set.reserve(1e12);", "The size to reserve"],
    [`// ${"é".repeat(100_000)}`, "the limit is 200 kB"],
    [`${"[".repeat(300)}${"]".repeat(300)};`, "nested too deeply"],
  ]) {
    await playground.write(ONE_KEY + code);
    await expect(playground.problem).toContainText(message);
    await expect(playground.console).toHaveText("before");
  }
  await playground.write(ONE_KEY);
  await playground.expectRun("done");
});

test("a text that the parser never finishes is given up, and the next one compiles", async ({
  playground,
}) => {
  const { page } = playground;
  await page.clock.install();
  // Each level may be a type assertion or a generic arrow function, and the parser tries both.
  await page.goto(plainLink(`${"<T>(a = ".repeat(40)}1${")".repeat(40)};`));
  await expect(async () => {
    await page.clock.fastForward(10_000);
    await expect(playground.problem).toContainText("Compiling was stopped", { timeout: 200 });
  }).toPass();
  await playground.write(ONE_KEY);
  await playground.expectRun("done");
});

test("a snippet with no container, or a wrong import, gets a hint", async ({ playground }) => {
  await playground.open("console.log(1 + 1);", "end");
  await expect(playground.stage).toContainText(/makes no container.*new QHash/s);
  await expect(playground.console).toHaveText("2");
  await playground.open('import { QHsah } from "bucketscope/qt5";\nnew QHsah();', 0, "failed");
  await expect(playground.problem).toHaveText(/Line 1, column 10:.*Did you mean QHash\?/s);
});

test("Math.random gives the same numbers to everyone", async ({ playground, recipient }) => {
  const source = "console.log(Math.random(), Math.random());";
  await playground.open(source, "end");
  const output = (await playground.console.textContent()) ?? "";
  expect(new Set(output.match(/0\.\d+/g)).size).toBe(2);
  await recipient.open(source, "end");
  await expect(recipient.console).toHaveText(output);
});

test("a dead iterator's error leads to the step that killed it, and back", async ({ playground }) => {
  const source = `${ONE_KEY}const it = set.find(7);\nset.remove(7);\nset.insert(8);\nit.value();`;
  await playground.open(source, "end", "failed");
  await expect(playground.problem).toContainText("This iterator is dead");
  await playground.button("Go to the step that killed it").click();
  await expect(playground.caption).toContainText(/Unlink 7/);
  await playground.button("Go to the error").click();
  await playground.expectStep(await playground.lastStep());
});

test("habits from Map and from C++ get a hint, whether or not they raise an error", async ({
  playground,
}) => {
  const { problem } = playground;
  const hash = `${QT5}const a = new QHash(QString, int);\na.insert("elm", 1);\n`;
  await playground.open(`${hash}a["oak"] = 5;`);
  await expect(problem).toHaveText(/Line 3, column 1:.*write insert\("oak", value\)/s);
  for (const [code, hint] of [
    ['a.entry("oak") = 5;', ".value = 5"],
    ['a.get("oak");', "write value(key)"],
    ["for (const [k, v] of a) {}", "asKeyValueRange()"],
    ["QSet(int);", "new QSet(…)"],
    ["throw new Error(`${QSet.name}.`);", "Error: QSet."],
  ]) {
    await playground.write(hash + code);
    await expect(problem).toContainText(hint);
  }
});

test("a Qt 6 reference that a rehash killed leads back to the rehash", async ({ playground }) => {
  const source = `import { QHash, int } from "bucketscope/qt6";
const hash = new QHash(int, int);
const one = hash.entry(1);
hash.reserve(500);
one.value = 2;`;
  await playground.open(source, "end", "failed");
  await playground.button("Go to the step that killed it").click();
  await expect(playground.editor.locator(".running-line")).toContainText("hash.reserve(500)");
});

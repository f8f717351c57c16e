import { readFileSync } from "node:fs";
import { expectAccessibleDialog } from "./accessibility.ts";
import { Playground, expect, plainLink, test } from "./playground.ts";

async function listed(playground: Playground) {
  await playground.button("My snippets").click();
  const previews = await playground.dialog.locator("li code").allInnerTexts();
  await playground.closeDialog();
  return previews.sort();
}

test("edits survive a reload, a lesson and a link", async ({ playground }) => {
  const { page } = playground;
  await playground.visit("/");
  // Enough keys that the address falls behind.
  const mine = `// ${"mine ".repeat(12)}end`;
  await playground.write(mine, { keyByKey: true });
  await page.reload();
  await playground.expectSource(mine);
  await playground.write("// edited again");
  await playground.lesson.selectOption({ index: 2 });
  await page.goto(plainLink("// a stranger's"));
  await playground.expectSource("// a stranger's");
  await playground.write("// from the link");
  expect(await listed(playground)).toEqual(["// edited again", "// from the link"]);

  await playground.button("My snippets").click();
  await playground.dialog.getByRole("button", { name: /^What if two keys/ }).click();
  await playground.expectSource("// edited again");
});

test("a store of version 1 is listed, renamed, deleted and brought back", async ({ playground }) => {
  const { page, dialog } = playground;
  const name = "<b>Week 4</b>";
  await playground.visit("/");
  const store: Record<string, string> = JSON.parse(readFileSync("fixtures/v1/storage.json", "utf8"));
  await page.evaluate((entries) => Object.assign(localStorage, entries) && undefined, store);
  await playground.visit("/");
  await playground.expectSource(/größe/);
  await playground.button("My snippets").click();
  await expectAccessibleDialog(playground);
  await playground.button("Rename Größe 🌳").click();
  await page.keyboard.type(`${name}\n`);
  await playground.button(`Delete ${name}`).click();
  await expect(playground.button(`Undo deleting ${name}`)).toBeFocused();
  await playground.press("Enter");
  await playground.button("Delete First inserts, and a collision (edited)").click();
  await page.reload();
  await playground.button("My snippets").click();
  await expect(dialog.locator("li strong")).toHaveText([name]);
});

test("two tabs on one draft keep both texts", async ({ playground, context }) => {
  await playground.visit("/");
  await playground.write("// first tab");
  const other = new Playground(await context.newPage());
  await other.visit("/");
  await other.expectSource("// first tab");
  await other.write("// second tab");
  await expect(playground.page.getByText("Both versions are kept")).toBeVisible();
  await playground.write("// first tab, on");
  await other.page.reload();
  await other.expectSource("// second tab");
  expect(await listed(other)).toEqual(["// first tab, on", "// second tab"]);
});

const SABOTAGE = {
  "blocks storage": () =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("", "SecurityError");
      },
    }),
  "storage is full": () => {
    if (window !== top) return;
    for (let size = 1 << 22, key = 0; size >= 1; key++)
      try {
        localStorage.setItem(`${key}`, "x".repeat(size));
      } catch {
        size >>= 1;
      }
  },
};

for (const [words, sabotage] of Object.entries(SABOTAGE))
  test(`the app works on, and says: ${words}`, async ({ playground }) => {
    await playground.page.addInitScript(sabotage);
    await playground.open("console.log(1);", "end");
    await playground.write("console.log(2);");
    await expect(playground.console).toHaveText("2");
    await expect(playground.page.getByText(words)).toContainText("Not saving");
    await playground.lesson.selectOption({ index: 1 });
    expect(await listed(playground)).toEqual(["console.log(2);"]);
  });

test("after a run that killed the tab, the source is there but does not run", async ({
  playground,
  context,
}) => {
  const { page } = playground;
  const source = 'console.log("started");\nawait new Promise((done) => setTimeout(done, 9000));';
  await playground.open("1", "end");
  await playground.write(source);
  await expect(playground.console).toHaveText("started");
  const address = page.url();
  const session = await context.newCDPSession(page);
  const crashed = page.waitForEvent("crash");
  session.send("Page.crash").catch(() => {});
  await crashed;

  const next = new Playground(await context.newPage());
  for (const way of [address, "/"]) {
    await next.visit(way, "stopped");
    await next.expectSource(source);
    await expect(next.problem).toContainText("has not been run");
  }
  await next.button("Run it anyway").click();
  await next.expectRun("running");
  // A reload in the middle of a run is no crash.
  await next.page.reload();
  await expect(next.button("Stop")).toBeVisible();
  await expect(next.problem).toHaveCount(0);
});

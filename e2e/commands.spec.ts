import { expectAccessible } from "./accessibility.ts";
import { expect, test, type Playground } from "./playground.ts";

const STOCK = `import { QHash, QString, int } from "bucketscope/qt5";
using stock = new QHash(QString, int);
stock.insert("oak", 12);
`;

const barOf = ({ page }: Playground) => page.getByRole("form", { name: "Command bar" });

/** Chooses from the bar's menus, fills its fields, and submits. */
async function command(
  playground: Playground,
  menus: Record<string, string>,
  fields: Record<string, string> = {},
) {
  const bar = barOf(playground);
  for (const [name, label] of Object.entries(menus))
    await bar.getByRole("combobox", { name }).selectOption({ label });
  for (const [name, text] of Object.entries(fields)) await bar.getByRole("textbox", { name }).fill(text);
  await playground.button("Do it").click();
}

test("the bar appends a line, plays it, and pauses at its last step", async ({ playground }) => {
  const { caption } = playground;
  await playground.open(STOCK);
  const size = await playground.stage.boundingBox();
  await command(playground, {}, { Key: 'a"b', Value: "7" });
  await playground.expectSource(`${STOCK}stock.insert("a\\"b", 7);\n`);
  await expect(caption).toContainText(/Link .* into bucket/);
  await expect(playground.button("Play")).toBeVisible();

  await command(playground, { Command: "Find" }, { Key: "oak" });
  await expect(playground.console).toHaveText("12");
  await command(playground, { Command: "Copy" });
  await expect.poll(() => playground.handles()).toEqual(["stock", "stockCopy"]);
  await command(playground, { Container: "stockCopy", Command: "Remove" }, { Key: "oak" });
  await expect.poll(async () => (await playground.blocks()).map(({ nodes }) => nodes.length)).toEqual([2, 1]);
  expect(await playground.stage.boundingBox()).toEqual(size);
});

test("the bar makes a textbook table in an empty snippet, and fills it", async ({ playground }) => {
  await playground.open("// Mine");
  await command(playground, { Class: "Linear probing" });
  await expect(barOf(playground).getByRole("combobox", { name: "Container" })).toHaveValue("table");
  await command(playground, { Command: "Fill" });
  await expect(playground.stage.locator("[data-key]")).toHaveCount(5);
  await expect(playground.problem).toHaveCount(0);
});

test("bad input is explained, and changes nothing", async ({ playground }) => {
  const bar = barOf(playground);
  await playground.open(STOCK);
  await command(playground, {});
  await expect(bar).toContainText("Type the key to insert");
  await playground.press(..."elm", "Tab", ..."many", "Enter");
  await expect(bar).toContainText("“many” is not a whole number");
  await expect(bar.getByRole("textbox", { name: "Value" })).toBeFocused();
  await expectAccessible(playground, "form");
  await playground.expectSource(STOCK);

  await playground.open(`${STOCK}throw 1;`, 0, "failed");
  await command(playground, {});
  await expect(bar).toContainText("a new line would not run");
});

test("a line that fails can be removed again", async ({ playground }) => {
  const source = `import { HashTable } from "bucketscope/textbook";
const full = new HashTable({ size: 1, hash: (key) => key, collisions: "linear" });
full.insert(1);
`;
  await playground.open(source);
  await command(playground, {}, { Key: "2" });
  await playground.button("Remove the failed line").click();
  await playground.expectSource(source);
  await playground.expectRun("done");
  await expect(playground.button("Remove the failed line")).toHaveCount(0);
});

test("the menus for a new container show their whole texts", async ({ playground }) => {
  await playground.open("// Mine");
  const lacking = await barOf(playground)
    .getByRole("combobox")
    .evaluateAll((menus: HTMLSelectElement[]) =>
      menus.map((menu) => {
        const { width } = menu.getBoundingClientRect();
        menu.style.cssText = "width: max-content; field-sizing: content";
        const needed = menu.getBoundingClientRect().width;
        menu.style.cssText = "";
        return needed - width;
      }),
    );
  expect(Math.max(...lacking)).toBeLessThan(0.5);
});

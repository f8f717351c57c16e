import { readFileSync } from "node:fs";
import { expectAccessibleDialog } from "./accessibility.ts";
import { expect, test, type Playground } from "./playground.ts";

const SAVED = readFileSync("fixtures/v1/saved.ts");
const TEXT = SAVED.toString();

async function pick(playground: Playground, name: string, buffer: Buffer) {
  await playground.button("My snippets").click();
  const chooser = playground.page.waitForEvent("filechooser");
  await playground.button("Open file").click();
  await (await chooser).setFiles({ name, buffer, mimeType: "application/octet-stream" });
}

async function download({ page }: Playground, start: () => Promise<void>) {
  const [file] = await Promise.all([page.waitForEvent("download"), start()]);
  return [file.suggestedFilename(), readFileSync(await file.path(), "utf8")];
}

test("files open in any encoding, and a binary one is refused", async ({ playground }) => {
  const { page } = playground;
  await playground.visit("/");
  await pick(playground, "old.ts", Buffer.from('console.log("größe \x80");\r', "latin1"));
  await playground.expectSource('console.log("größe €");\n');
  await expect(page.getByText("read as Windows-1252")).toBeVisible();

  await pick(playground, "week 4.ts", Buffer.from(`\ufeff${TEXT.replaceAll("\n", "\r\n")}`, "utf16le"));
  await playground.expectSource(TEXT);
  await playground.expectRun("done");
  await playground.press("End");
  await expect(playground.console).toContainText("größe 🌳");

  await pick(playground, "picture.ts", readFileSync("docs/detach.png"));
  await expect(playground.problem).toContainText("“picture.ts” cannot be opened: it is a binary file");
  await playground.button("My snippets").click();
  expect(await download(playground, () => playground.button("Save as file").click())).toEqual([
    "week 4.ts",
    TEXT,
  ]);
});

test("pasted C++ leads to the table of equivalents, with no network", async ({ playground, context }) => {
  await playground.visit("/");
  await context.setOffline(true);
  await playground.write('QHash<QString, int> stock;\nstock["oak"] = 12;');
  await expect(playground.problem).toContainText("looks like C++");
  await playground.button("Show the table of equivalents").click();
  await expect(playground.dialog.getByRole("row", { name: "h[key]" })).toContainText("h.entry(key).value");
  await expectAccessibleDialog(playground);
});

test("code from a slide names its stray character, and one click mends it", async ({ playground }) => {
  await playground.open("console.log(0);", "end");
  for (const [pasted, message, output] of [
    ["console.log(\u00a0“oak”);", "Line 1, column 14: This is a curly quote (“, U+201C)", "oak"],
    ["console.\u200blog(1);", "zero-width space (U+200B)", "1"],
    ["```ts\nconsole.log(2);\n```", "Markdown code fence", "2"],
  ]) {
    await playground.write(pasted);
    await expect(playground.problem).toContainText(message);
    await playground.button("Mend it").click();
    await playground.expectRun("done");
    await playground.press("End");
    await expect(playground.console).toHaveText(output);
  }
});

test.describe("in Monaco", () => {
  test.use({ monaco: true });

  test("a dropped file opens, and Ctrl+S saves it", async ({ playground }) => {
    const { page, editor } = playground;
    await playground.visit("/");
    await playground.expectEditor("monaco");
    const dataTransfer = await page.evaluateHandle((text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], "saved.ts"));
      return transfer;
    }, TEXT);
    const lines = editor.locator(".view-lines");
    await lines.dispatchEvent("dragenter", { dataTransfer });
    await expect(page.getByText("Drop the file")).toBeVisible();
    await lines.dispatchEvent("drop", { dataTransfer });
    await expect(lines).toContainText("größe");
    await page.getByRole("textbox", { name: "Snippet" }).focus();
    expect(await download(playground, () => playground.press("ControlOrMeta+s"))).toEqual(["saved.ts", TEXT]);
  });
});

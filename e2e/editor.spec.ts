import { MONACO_CHUNK, expect, plainLink, test, type Playground } from "./playground.ts";
import { DETACH_AND_REHASH, QT5 } from "./snippets.ts";

function lineNumber({ editor }: Playground, line: number) {
  return editor.locator(".line-numbers, .row button").filter({ hasText: new RegExp(`^\\s*${line}\\s*$`) });
}

async function expectRunningLine(playground: Playground, line: number) {
  const offset = async () => {
    const [number, band] = [lineNumber(playground, line), playground.editor.locator(".running-line").first()];
    return ((await number.boundingBox())?.y ?? NaN) - ((await band.boundingBox())?.y ?? NaN);
  };
  await expect.poll(offset).toBeCloseTo(0, 0);
}

for (const kind of ["plain", "monaco"] as const) {
  test.describe(`the ${kind} editor`, () => {
    test.use({ monaco: kind === "monaco" });

    test("keeps the line being typed in view when a problem appears", async ({ playground }) => {
      await playground.open("// A line.\n".repeat(59));
      await playground.expectEditor(kind);
      await playground.page.getByRole("textbox", { name: "Snippet" }).focus();
      await playground.press("ControlOrMeta+End");
      await playground.page.keyboard.type("1 +* 2");
      await expect(playground.problem).toContainText("Line 60");
      await expect(lineNumber(playground, 60)).toBeInViewport({ ratio: 0.9 });
    });

    test("a note's pin covers its line's number at any size of text", async ({ playground }) => {
      await playground.open(`${"\n".repeat(9)}console.log(1); // @note Look.`);
      await playground.expectEditor(kind);
      await playground.button("Present").click();
      await playground.button("Code").click();
      for (let presses = 0; presses < 3; presses++) await playground.button("Larger text").click();
      const overhang = async () => {
        const pin = await playground.button("Note on line 10").boundingBox();
        const digits = await lineNumber(playground, 10).evaluate((number) => {
          const range = document.createRange();
          range.selectNodeContents(number);
          const { right, bottom } = range.getBoundingClientRect();
          return { right, bottom };
        });
        return pin ? Math.max(digits.right - pin.x - pin.width, digits.bottom - pin.y - pin.height) : NaN;
      };
      await expect.poll(overhang).toBeLessThanOrEqual(0);
    });

    test("shows the running line, jumps from its gutter, and runs on Ctrl+Enter", async ({ playground }) => {
      const { page, caption } = playground;
      await page.clock.install({ time: 0 });
      await playground.open(DETACH_AND_REHASH);
      await playground.expectEditor(kind);
      for (const key of [1, 18, 40, 1]) {
        await lineNumber(playground, 4).click();
        await expect(caption).toHaveText(new RegExp(`Line 4:.*key is ${key}\\.`, "s"));
      }
      await expectRunningLine(playground, 4);
      await playground.press("n");
      await expectRunningLine(playground, 6);
      if (kind === "monaco") await expect(playground.editor.locator(".running-call")).toBeVisible();

      // With the clock held, the pause after an edit never ends.
      await playground.press("End");
      await page.clock.pauseAt(600_000);
      await playground.write("console.log(6 * 7);");
      await playground.expectRun("running");
      await playground.press("ControlOrMeta+Enter");
      await expect(playground.console).toHaveText("42");
    });
  });
}

test.describe("Monaco", () => {
  test.use({ monaco: true });

  test("is not waited for, takes over mid-word, and adds nothing to the page's roles", async ({
    playground,
  }) => {
    const { page } = playground;
    let release = () => {};
    const released = new Promise<void>((resolve) => (release = resolve));
    await page.route(MONACO_CHUNK, (route) => released.then(() => route.continue()));
    await page.goto(plainLink(DETACH_AND_REHASH, "end"));
    await expect(playground.node(1)).toBeVisible();
    await playground.expectEditor("plain");
    await playground.write("throw new Error('first");
    release();
    await playground.expectEditor("monaco");
    await page.keyboard.type(" second');");
    await expect(page.getByRole("textbox", { name: "Snippet" })).toHaveCount(1);
    await expect(page.locator("[role=alert]")).toHaveCount(1);
    await expect(playground.problem).toContainText("Error: first second");
    for (const selector of ["[role=status]", "[data-run]", "[data-console]"])
      await expect(page.locator(selector)).toHaveCount(1);
  });

  test("knows the library's types and docs, and a type error does not stop the run", async ({
    playground,
  }) => {
    const { page, editor } = playground;
    await playground.open(
      `${QT5}\nconst hash = new QHash(QString, int);\nconst n: string = hash.size();\nconsole.log(n);\n`,
      "end",
    );
    await playground.expectEditor("monaco");
    await expect(page.getByRole("textbox", { name: "Snippet" })).not.toBeFocused();
    await expect(editor.locator(".squiggly-error")).toHaveCount(1, { timeout: 60_000 });
    await playground.expectRun("done");
    await expect(playground.console).toHaveText("0");
    await expect(playground.problem).toHaveCount(0);

    await page.getByRole("textbox", { name: "Snippet" }).focus();
    await playground.press("ControlOrMeta+End");
    await page.keyboard.type("hash.inse");
    await expect(page.locator(".suggest-widget")).toContainText("insertMulti");
    await playground.press("Tab", "(");
    await expect(page.locator(".parameter-hints-widget")).toContainText("key: string, value: number");

    await playground.press("Escape", "ArrowLeft", "ArrowLeft", "ControlOrMeta+k", "ControlOrMeta+i");
    await expect(page.locator(".monaco-hover:visible")).toContainText(/Sets the key's value.*Detaches/s);
  });

  test("knows Qt 6's types, and names no inner class in a hover", async ({ playground }) => {
    const { page, editor } = playground;
    await playground.open(
      `import { QMap } from "bucketscope/qt6";\nconst wrong: string = 1;\nconst map = new QMap<number, string>();\nmap.entry`,
    );
    await playground.expectEditor("monaco");
    await expect(editor.locator(".squiggly-error")).toHaveCount(1, { timeout: 60_000 });
    await page.getByRole("textbox", { name: "Snippet" }).focus();
    await playground.press("ControlOrMeta+End", "ArrowLeft", "ControlOrMeta+k", "ControlOrMeta+i");
    await expect(page.locator(".monaco-hover:visible")).toContainText("(method) entry(key: number)");
  });
});

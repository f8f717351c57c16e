import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { expectAccessibleDialog } from "./accessibility.ts";
import { expect, test, type Playground } from "./playground.ts";
import { DETACH_AND_REHASH, QT5 } from "./snippets.ts";

const MARKUP = `${QT5}
const set = new QSet(QString);
// </text></style><script>alert(1)</script> \u0007 \uffff ]]> &nbsp;
set.insert("<img src=x>&\\0\\ud800");`;

async function saved(playground: Playground, button: string): Promise<Buffer> {
  const download = playground.page.waitForEvent("download");
  await playground.button(button).click();
  return readFileSync(await (await download).path());
}

const parsed = (page: Page, source: string, type: "image/svg+xml" | "text/html") =>
  page.evaluate(
    ([source, type]) => {
      const file = new DOMParser().parseFromString(source, type);
      return {
        foreign: file.querySelectorAll("parsererror, script, img, image, [href], [src]").length,
        text: file.documentElement.textContent,
        figures: Array.from(file.querySelectorAll("figure"), (figure) => ({
          title: figure.querySelector("h2")?.textContent,
          picture: [...figure.querySelectorAll("svg")].at(-1)?.innerHTML,
        })),
      };
    },
    [source, type] as const,
  );

test("a picture stands alone, and a user's text is only text in every export", async ({ playground }) => {
  const { page } = playground;
  await playground.open(MARKUP, "end");
  await playground.stepUntil(/Line 4/, "ArrowLeft");
  await playground.button("Export").click();
  const svg = String(await saved(playground, "Save SVG"));
  expect(svg).toContain("url(data:font/woff2");
  expect(svg).not.toMatch(/var\(|color-mix|color\(|NaN"|url\((?!data:)/);
  const file = await parsed(page, svg, "image/svg+xml");
  expect(file.foreign).toBe(0);
  expect(file.text).toContain("<script>alert(1)</script> ␇");
  const png = await saved(playground, "Save PNG");
  expect(png.readUInt32BE(16)).toBe(2 * Number(/<svg[^>]* width="(\d+)/.exec(svg)?.[1]));
  await expectAccessibleDialog(playground);

  await page.getByRole("tab", { name: "Handout" }).click();
  await page.getByRole("textbox", { name: "Title" }).fill("</title><script>1</script>");
  const handout = await parsed(page, String(await saved(playground, "Save HTML")), "text/html");
  expect(handout.foreign).toBe(0);
  expect(handout.text).toContain("<img src=x>");
});

test("a picture holds what is out of view, and says so where it must be cut", async ({ playground }) => {
  async function svgOf(source: string) {
    await playground.open(QT5 + source, "end");
    await playground.button("Export").click();
    return String(await saved(playground, "Save SVG"));
  }
  const sets = (count: number) =>
    Array.from({ length: count }, (_, n) => `const s${n} = new QSet(int); s${n}.insert(${n});`).join("\n");
  const whole = await svgOf(sets(10));
  expect(new Set(whole.match(/<title>\d+</g)).size).toBe(10);
  expect(whole).not.toContain("too large to show whole");
  expect(await svgOf(sets(50))).toContain("too large to show whole");
  const map = await svgOf("const s = new QSet(int); for (let i = 0; i < 3000; i++) s.insert(i);");
  expect(map).toContain("data:image/png");
  expect(map).not.toContain("foreignObject");
});

test("a handout prints the chosen steps, and its worksheet gives nothing away", async ({ playground }) => {
  const { page } = playground;
  const made = async () => parsed(page, String(await saved(playground, "Save HTML")), "text/html");
  await playground.open(`${DETACH_AND_REHASH}/* a spoiler */`);
  await playground.button("Export").click();
  await page.getByRole("tab", { name: "Handout" }).click();
  const handout = await made();
  expect(handout.figures).toHaveLength(4);
  expect(handout.text).toContain("a spoiler");
  const preview = page.getByTitle("Preview of the handout");
  await expect(playground.button("Print or save as PDF")).toBeEnabled();
  await preview.evaluate((frame: HTMLIFrameElement) => {
    if (frame.contentWindow) frame.contentWindow.print = () => void (frame.dataset.printed = "yes");
  });
  await playground.button("Print or save as PDF").click();
  await expect(preview).toHaveAttribute("data-printed", "yes");

  await page.getByLabel("Worksheet, with blanks").check();
  await page.getByLabel("Each call").check();
  const { figures, text } = await made();
  expect(text).not.toContain("spoiler");
  const pictureAfter = (call: RegExp) => figures.find(({ title }) => call.test(title ?? ""))?.picture;
  expect(pictureAfter(/insert.*1st time/)).toContain(">16<");
  expect(pictureAfter(/insert.*3rd time/)).toBe(pictureAfter(/insert.*1st time/));
  expect(text).toContain("18 has hash 18");
  expect(text).toContain("Start from your answer to question 2.");
  expect(pictureAfter(/size/)).toBeUndefined();
  // Shared, and then detached.
  expect(pictureAfter(/a\.remove\(1\) in line 6/)).toBe(pictureAfter(/a\.copy/));

  await page.getByLabel("Chosen by hand").check();
  await page.getByLabel("Step numbers").fill("3, 9999");
  await expect(playground.dialog).toContainText("This run has only");
  await expect(playground.button("Save HTML")).toBeDisabled();
});

test("at a stop, a handout shows the state after the statement, and a worksheet the state before", async ({
  playground,
}) => {
  const { page } = playground;
  const made = async () => parsed(page, String(await saved(playground, "Save HTML")), "text/html");
  await playground.open(
    `${QT5}const s = new QSet(int);\ns.insert(111);\n// @stop\ns.insert(222);\ns.insert(333);`,
  );
  await playground.button("Export").click();
  await page.getByRole("tab", { name: "Handout" }).click();
  const [{ picture }] = (await made()).figures;
  expect(picture).toContain(">222<");
  expect(picture).not.toContain(">333<");
  await page.getByLabel("Worksheet, with blanks").check();
  const sheet = page
    .getByTitle("Preview of the handout")
    .contentFrame()
    .getByRole("img", { name: "before the call" });
  await expect(sheet).toContainText("111");
  await expect(sheet).not.toContainText("222");
});

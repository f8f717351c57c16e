// The main path in Firefox. Playwright cannot drive a stock Firefox, so Puppeteer does.
import { expect, test } from "@playwright/test";
import { launch, type Browser, type Page } from "puppeteer-core";
import { installedFirefox } from "../../scripts/firefox.js";
import { Host } from "../hosting.ts";

const SNIPPET = `import { QHash, int } from "bucketscope/qt5";
const a = new QHash(int, int);
for (let i = 0; i < 3; i++) a.insert(i * 6, i);
using b = a.copy();
a.insert(200, 1);
console.log(a.size(), b.size());`;

let browser: Browser;
let errors: unknown[];

test.beforeEach(async () => {
  test.setTimeout(240_000);
  errors = [];
  browser = await launch({
    browser: "firefox",
    executablePath: installedFirefox(),
    defaultViewport: { width: 1280, height: 720 },
  });
  console.log(await browser.version());
});

test.afterEach(async () => {
  await browser.close();
  expect(errors).toEqual([]);
});

async function visit(address: string, context = browser.defaultBrowserContext()) {
  const page = await context.newPage();
  page.setDefaultTimeout(90_000);
  page.on("pageerror", (error) => errors.push(error));
  await page.goto(address);
  await page.waitForSelector("[data-run=done]");
  return page;
}

const textOf = (page: Page, selector: string) =>
  page.$eval(selector, (element) => element.textContent?.trim());
const caption = (page: Page) => textOf(page, "[role=status]");
const output = (page: Page) => textOf(page, "[data-console]");
const step = (page: Page) => page.$eval("[aria-label=Timeline]", (slider) => Number(slider.ariaValueNow));
const refs = (page: Page) =>
  page.$$eval("[data-block]", (all) => all.map((block) => block.getAttribute("data-ref")));
const nodes = (page: Page) =>
  page.$$eval("[data-key]", (all) =>
    all.map((node) => `${node.getAttribute("data-key")}@${node.getAttribute("data-bucket")}`).sort(),
  );

/** Types over Monaco's text, and gives the keys back to the page. */
async function type(page: Page, source: string) {
  await page.waitForSelector("[data-editor=monaco] .view-line");
  await page.click("[data-editor] .view-line");
  const modifier = process.platform === "darwin" ? "Meta" : "Control";
  await page.keyboard.down(modifier);
  await page.keyboard.press("a");
  await page.keyboard.up(modifier);
  await page.keyboard.type(source);
  await page.click("[role=status]");
}

async function expectOutputAtEnd(page: Page, text: string) {
  await expect.poll(() => page.keyboard.press("End").then(() => output(page))).toBe(text);
}

test("a snippet is typed, stepped through, shared, and opened by someone else", async ({ baseURL }, info) => {
  const page = await visit(String(baseURL));
  await type(page, SNIPPET);
  await expectOutputAtEnd(page, "4 3");

  await page.keyboard.press("Home");
  await page.click('[aria-label="Next detach"]');
  expect(await caption(page)).toContain("Block 1 is shared (ref 2), so a must detach");
  expect(await refs(page)).toEqual(["2"]);
  for (const key of ["PageDown", "ArrowRight", "PageDown", "PageUp"] as const) await page.keyboard.press(key);
  await page.click('[aria-label="Next step"]');
  expect(await caption(page)).toContain("item 2 of 3");
  expect(await nodes(page)).toEqual(["0@0", "0@0", "12@12", "6@6", "6@6"]);
  await page.screenshot({ path: info.outputPath("stepped.png") });

  await page.click("button::-p-text(Share)");
  await page.waitForSelector("::-p-text(Link copied)");
  await page.screenshot({ path: info.outputPath("shared.png") });
  const link = await page.$eval("input[aria-label=Link]", (field) => field.value);

  const recipient = await visit(link, await browser.createBrowserContext());
  await expect.poll(() => step(recipient)).toBe(await step(page));
  expect(await caption(recipient)).toBe(await caption(page));
  expect(await nodes(recipient)).toEqual(await nodes(page));
  await expectOutputAtEnd(recipient, "4 3");
});

test("after one visit, the editor's type checks and the reference work with the server stopped", async () => {
  const host = new Host();
  const address = await host.start();
  try {
    await (await visit(address)).waitForFunction(() => navigator.serviceWorker.controller);
  } finally {
    host.stop();
  }
  const page = await visit(address);
  await type(page, 'const count: number = "three"; console.log(count);');
  await expectOutputAtEnd(page, "three");
  await page.waitForSelector(".squiggly-error");

  await page.goto(`${address}api/qt5.html`);
  expect(await textOf(page, "h1")).toBe("bucketscope/qt5");
});

import type { Page } from "@playwright/test";
import { Host } from "./hosting.ts";
import { Playground, expect, plainLink, test as base } from "./playground.ts";
import { DETACH_AND_REHASH } from "./snippets.ts";

const test = base.extend<{ site: { host: Host; address: string } }>({
  site: async ({ context }, use) => {
    const host = new Host();
    const errors: Error[] = [];
    context.on("weberror", (error) => errors.push(error.error()));
    await use({ host, address: await host.start() });
    host.stop();
    expect(errors).toEqual([]);
  },
});
test.use({ serviceWorkers: "allow" });

const SNIPPET = plainLink(DETACH_AND_REHASH, "end").slice(1);

const cached = (page: Page) => page.waitForFunction(() => navigator.serviceWorker.controller);
const offerIn = (page: Page) => page.getByRole("region", { name: "New release" });

test("after one visit everything works under a sub-path with the server stopped", async ({ page, site }) => {
  const playground = new Playground(page);
  await playground.visit(site.address);
  await cached(page);
  await expect(offerIn(page)).toHaveCount(0);
  const devTools = await page.context().newCDPSession(page);
  const { installabilityErrors } = await devTools.send("Page.getInstallabilityErrors");
  expect(installabilityErrors.filter(({ errorId }) => errorId !== "in-incognito")).toEqual([]);
  site.host.stop();

  await playground.visit(`${site.address}?utm_source=mail${SNIPPET}`);
  await expect(playground.console).toHaveText("2 3");
  await playground.expectEditor("monaco");
  await playground.write('const count: number = "three"; console.log(count);');
  await expect(playground.console).toHaveText("three");
  await expect(page.locator(".squiggly-error")).toBeVisible({ timeout: 60_000 });

  const files = [...site.host.files.keys()].filter((name) => name !== "sw.js");
  const missing = await page.evaluate(
    (names) =>
      Promise.all(
        names.map((name) =>
          fetch(name).then(
            () => [],
            () => name,
          ),
        ),
      ),
    files,
  );
  expect(missing.flat()).toEqual([]);
});

test("caching waits for the first run", async ({ page, site }) => {
  const playground = new Playground(page);
  await page.goto(
    site.address + plainLink('console.log("on"); await new Promise(() => {});', "end").slice(1),
  );
  await expect(playground.console).toHaveText("on");
  expect(site.host.requested).not.toContain("sw.js");
  await playground.button("Stop").click();
  await expect.poll(() => site.host.requested).toContain("sw.js");
});

test("a new release is offered, and a tab that does not take it keeps working", async ({
  page,
  context,
  site,
}) => {
  const [old, eager] = [new Playground(page), new Playground(await context.newPage())];
  await old.visit(site.address + SNIPPET);
  await cached(page);
  await page.evaluate(() => document.body.setAttribute("data-never-reloaded", ""));
  const oldScripts = [...site.host.files.keys()].filter((name) => /^assets.*\.js$/.test(name));

  site.host.deployNewRelease();
  await eager.visit(site.address + SNIPPET);
  await expect(offerIn(page)).toBeVisible();
  await expect(eager.page.locator("[data-release]")).toHaveCount(0);
  await eager.button("Reload").click();
  await expect(eager.page.locator("[data-release]")).toHaveCount(1);
  await expect(eager.console).toHaveText("2 3");
  await eager.page.close();

  site.host.stop();
  const loadable = (names: string[]) => Promise.all(names.map(async (name) => (await fetch(name)).ok));
  expect(await page.evaluate(loadable, oldScripts)).toEqual(oldScripts.map(() => true));
  await old.write('console.log("still here");');
  await expect(old.console).toHaveText("still here");
  await expect(page.locator("[data-never-reloaded]")).toHaveCount(1);

  await old.button("Reload").click();
  await expect(page.locator("[data-release]")).toHaveCount(1);
  await expect(old.console).toHaveText("still here");
});

test("over plain HTTP a snippet runs, and its link opens for someone else", async ({
  page,
  browser,
  site,
}) => {
  const playground = new Playground(page);
  await playground.visit(site.address.replace("127.0.0.1", "classroom.test") + SNIPPET);
  const features = await page.evaluate(() => [
    isSecureContext,
    "serviceWorker" in navigator,
    "clipboard" in navigator,
  ]);
  expect(features).toEqual([false, false, false]);
  await expect(playground.console).toHaveText("2 3");
  await playground.button("Share").click();
  const link = await page.getByRole("textbox", { name: /link/i }).inputValue();

  const recipient = new Playground(await browser.newPage());
  await recipient.visit(link);
  await expect(recipient.console).toHaveText("2 3");
  await recipient.page.close();
});

import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { expectAccessible } from "./accessibility.ts";
import { expect, test } from "./playground.ts";
import { DETACH_AND_REHASH } from "./snippets.ts";

const FIXTURE = JSON.parse(readFileSync(new URL("../fixtures/v1/embed.json", import.meta.url), "utf8"));

test("embed code loops in a course page, and leaves that page alone", async ({ playground, browser }) => {
  const { page } = playground;
  await playground.open(DETACH_AND_REHASH);
  await playground.button("Export").click();
  await page.getByRole("tab", { name: "Embed" }).click();
  await page.getByLabel("Show the code").check();
  await page.getByLabel("Loop over").check();
  await page.getByRole("spinbutton", { name: "From" }).fill("12");
  await page.getByRole("spinbutton", { name: "To" }).fill("13");
  await expect(page.getByTitle("Preview of the embed").contentFrame().getByText("loop 12–13")).toBeVisible();
  const code = await page.getByLabel("Embed code").inputValue();
  await page.getByLabel("Public address").fill("https://example.edu/scope");
  await expect(page.getByLabel("Embed code")).toHaveValue(/"https:\/\/example\.edu\/scope\/embed\.html#v=1/);

  const server = createServer((_, response) =>
    response
      .setHeader("Content-Type", "text/html; charset=utf-8")
      .end(`<!doctype html><input autofocus>${code}<p style="height: 3000px">`),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  const context = await browser.newContext({ serviceWorkers: "allow" });
  try {
    const requests: string[] = [];
    context.on("request", (request) => requests.push(request.url()));
    await context.addInitScript(() => {
      if (!location.pathname.endsWith("embed.html")) return;
      for (const name of ["localStorage", "sessionStorage", "indexedDB", "caches"])
        Object.defineProperty(window, name, { get: () => void (document.title = `used ${name}`) });
    });
    const host = await context.newPage();
    await host.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
    const entries = await host.evaluate(() => history.length);
    const embed = host.frameLocator("iframe");
    const timeline = embed.getByRole("slider", { name: "Timeline" });
    for (const step of ["13", "12"]) await expect(timeline).toHaveAttribute("aria-valuenow", step);
    await expect(embed.locator("[aria-current]")).toHaveCount(1);
    await expect(host.locator("input")).toBeFocused();
    await embed.getByRole("button", { name: "Pause" }).click();
    await expect(embed.getByRole("status")).toHaveAttribute("aria-live", "polite");
    expect(await host.evaluate(() => [scrollY, history.length])).toEqual([0, entries]);
    await embed.getByRole("region", { name: "Stage" }).hover();
    await host.mouse.wheel(0, 200);
    await expect.poll(() => host.evaluate(() => scrollY)).toBeGreaterThan(0);
    expect(await timeline.evaluate(() => document.title)).toBe("Bucketscope");
    expect(requests.filter((url) => /code-editor|sw\.js/.test(url))).toEqual([]);
  } finally {
    await context.close();
    server.close();
  }
});

test("an embed of version 1 opens, at rest under reduced motion, and leads to the playground", async ({
  playground,
}) => {
  const { page } = playground;
  await page.emulateMedia({ reducedMotion: "reduce" });
  await playground.visit(`/${FIXTURE.address}`);
  await expect(playground.button("Play")).toBeVisible();
  await expect(page.locator("footer")).toContainText("loop");
  await expect(page.getByRole("region", { name: "Code" })).toContainText(FIXTURE.codeHas);
  await expectAccessible(playground);
  const step = await playground.step();
  await playground.visit(
    `/${await page.getByRole("link", { name: "Open in Bucketscope" }).getAttribute("href")}`,
  );
  await playground.expectStep(step);

  await playground.visit(`/${FIXTURE.address.slice(0, -30)}`, "failed");
  await expect(playground.problem).toContainText("cut short");
});

// The built app in a headless Chromium.
import { fileURLToPath } from "node:url";
import { chromium } from "@playwright/test";
import { createAppServer, listen } from "../../scripts/app-server.js";
import { installedChromium } from "../../scripts/chromium.js";

const PATIENCE_MILLISECONDS = 120_000;

/** @type {{ browser: import("@playwright/test").Browser, server: import("node:http").Server, url: string }} */
let app;

export async function startApp() {
  const server = createAppServer(fileURLToPath(new URL("../../dist/app", import.meta.url)));
  const url = await listen(server, 0);
  const args = ["--disable-background-networking", "--disable-component-update"];
  app = { server, url, browser: await chromium.launch({ executablePath: installedChromium(), args }) };
}

export async function stopApp() {
  await app.browser.close();
  app.server.close();
  app.server.closeAllConnections();
}

export async function closeTabs() {
  for (const context of app.browser.contexts()) await context.close();
}

/** A page in a context of its own, so with empty caches. */
export class Tab {
  /**
   * @param {import("@playwright/test").Page} page
   * @param {import("@playwright/test").CDPSession} devtools
   */
  constructor(page, devtools) {
    this.page = page;
    this.devtools = devtools;
  }

  /** Monaco's start takes seconds of work, so it is left out unless it is what is measured. */
  static async open({ monaco = false } = {}) {
    const context = await app.browser.newContext({
      viewport: { width: 1280, height: 720 },
      serviceWorkers: "block",
    });
    if (!monaco) await context.route("**/code-editor-*.js", (route) => route.abort());
    const page = await context.newPage();
    page.setDefaultTimeout(PATIENCE_MILLISECONDS);
    await page.addInitScript({ path: fileURLToPath(new URL("in-page.js", import.meta.url)) });
    const devtools = await context.newCDPSession(page);
    await devtools.send("Performance.enable", { timeDomain: "threadTicks" });
    return new Tab(page, devtools);
  }

  /**
   * Opens a snippet, or else the first lesson, and waits for its run to end.
   *
   * @param {string} [source]
   */
  async visit(source) {
    await this.page.goto(source ? `${app.url}#code=${encodeURIComponent(source)}&step=end` : app.url);
    await this.ended();
    return this;
  }

  ended() {
    return this.page.waitForSelector('[data-run="done"], [data-run="stopped"]');
  }

  /**
   * Evaluates an expression over what `in-page.js` offers.
   *
   * @param {string} expression
   * @returns {Promise<number>}
   */
  ask(expression) {
    return this.page.evaluate(`bench.${expression}`);
  }

  /** The CPU time of the page's main thread, in milliseconds. */
  async cpuTime() {
    const { metrics } = await this.devtools.send("Performance.getMetrics");
    return 1000 * (metrics.find(({ name }) => name === "ThreadTime")?.value ?? NaN);
  }

  /** The bytes that the page keeps: its heap, its buffers and its DOM. */
  async bytes() {
    for (let turn = 0; turn < 2; turn++) await this.devtools.send("HeapProfiler.collectGarbage");
    const usage = await this.devtools.send("Runtime.getHeapUsage");
    return usage.usedSize + usage.backingStorageSize + usage.embedderHeapUsedSize;
  }
}

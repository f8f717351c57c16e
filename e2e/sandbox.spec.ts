import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import type { Page } from "@playwright/test";
import { expect, plainLink, test } from "./playground.ts";
import { QT5 } from "./snippets.ts";

const ONE_KEY = `${QT5}const set = new QSet(int);\nset.insert(7);\nconsole.log("before");\n`;

/** Each is an expression that settles once its attempt to reach `url` is over. */
const WAYS_OUT = {
  fetch: 'fetch(url, { mode: "no-cors" })',
  xhr: 'new Promise((end) => { const x = new XMLHttpRequest(); x.onloadend = end; x.open("GET", url); x.send(); })',
  webSocket: 'new Promise((end) => (new WebSocket(url.replace("http", "ws")).onerror = end))',
  eventSource: "new Promise((end) => { const s = new EventSource(url); s.onerror = () => end(s.close()); })",
  importScripts: "importScripts(url)",
  import: '(0, eval)(`import("${url}")`)',
  font: 'new FontFace("f", `url(${url})`).load()',
  worker: "new Promise((end) => (new Worker(url).onerror = end))",
  nestedWorker: `new Promise((end) => {
    const code = \`fetch("\${url}", { mode: "no-cors" }).catch(() => {}).then(() => postMessage(0))\`;
    const worker = new Worker(URL.createObjectURL(new Blob([code])));
    worker.onmessage = worker.onerror = end;
  })`,
};

function tryEveryWayOut(origin: string): string {
  return Object.entries(WAYS_OUT)
    .map(([name, attempt]) => `try { const url = "${origin}/${name}"; await ${attempt}; } catch {}`)
    .join("\n");
}

/** Runs `code` in the first so many sandbox frames, before their own script. */
function tamperWithFrames(page: Page, code: string, frames = Number.MAX_SAFE_INTEGER) {
  return page.addInitScript(
    ({ code, frames }) => {
      Object.defineProperty(HTMLIFrameElement.prototype, "srcdoc", {
        set(this: HTMLIFrameElement, html: string) {
          const tampered = html.replace(/<script[^>]*>/, (tag) => tag + code);
          this.setAttribute("srcdoc", frames-- > 0 ? tampered : html);
        },
      });
    },
    { code, frames },
  );
}

/** The worst case: the snippet has its worker's port, as `port`. */
const LEAK_THE_PORT = `{
  const leak = 'addEventListener("message", ({ ports }) => (self.port = ports[0]));';
  Blob = class extends Blob { constructor(parts, options) { super([leak, ...parts], options); } };
}`;

const DEAF = `addEventListener("message", (event) => event.stopImmediatePropagation());`;

test("no way out reaches a server, which counts each of them from an ordinary worker", async ({ page }) => {
  let connections = 0;
  const paths = new Set<string | undefined>();
  const mock = createServer(({ url }, response) => {
    paths.add(url);
    response.writeHead(url === "/" ? 200 : 404, { "Content-Type": "text/html" }).end();
  });
  mock.on("connection", () => connections++);
  await once(mock.listen(0, "127.0.0.1"), "listening");
  const origin = `http://127.0.0.1:${(mock.address() as AddressInfo).port}`;
  try {
    await page.goto(plainLink(`${tryEveryWayOut(origin)}\nconsole.log("tried");`, "end"));
    await expect(page.locator("[data-console]")).toHaveText("tried");
    expect(connections).toBe(0);

    await page.goto(origin);
    await page.evaluate(
      (code) =>
        new Promise((end) => (new Worker(URL.createObjectURL(new Blob([code]))).onmessage = () => end(0))),
      `(async () => { ${tryEveryWayOut(origin)}; postMessage(0); })();`,
    );
    expect([...paths]).toEqual(expect.arrayContaining(Object.keys(WAYS_OUT).map((name) => `/${name}`)));
    expect(connections).toBeGreaterThan(0);
  } finally {
    mock.close();
    mock.closeAllConnections();
  }
});

test("a snippet reaches no storage, nothing of the page, and nothing of the run before", async ({
  playground,
}) => {
  const { page } = playground;
  await playground.open("globalThis.leftOver = 1;", "end");
  await page.evaluate(() => {
    const channel = new BroadcastChannel("page");
    channel.onmessage = onmessage = () => (document.title = "reached");
    Object.assign(window, { channel });
  });
  const attempts = [
    ...["document", "parent", "localStorage", "sessionStorage", "SharedArrayBuffer", "Worker", "leftOver"],
    'indexedDB.open("a")',
    'caches.open("a")',
    "navigator.storage.getDirectory()",
    "cookieStore.getAll()",
    "navigator.serviceWorker.getRegistrations()",
  ];
  await playground.write(`
    postMessage("hello");
    try { new BroadcastChannel("page").postMessage("hello"); } catch {}
    ${attempts.map((code) => `try { await ${code}; console.log(${JSON.stringify(code)}); } catch {}`).join("\n")}
    console.log("origin", self.origin);`);
  await expect(playground.console).toHaveText("origin null");
  await playground.expectRun("done");
  await expect(page).not.toHaveTitle("reached");
});

test("malformed and flooding messages end the run with a message, and the next one works", async ({
  playground,
}) => {
  await tamperWithFrames(playground.page, LEAK_THE_PORT);
  await playground.open(ONE_KEY, "end");
  const chunk = (words: string) => `port.postMessage({ type: "chunk", words: ${words}, texts: [] })`;
  for (const [code, reason] of [
    ["port.postMessage(Array(1e6).fill(0).map(Object));", "a message is of no known kind"],
    [chunk("Int32Array.of(512, -5, 1, 0)"), "writes outside the scene"],
    [chunk("Int32Array.of(0, 9999)"), "names no place"],
    [chunk("new Int32Array(2e7)"), "too large"],
    // Evaluated code makes no steps, so no limit of the recorder's ends this loop.
    [`(0, eval)('for (let i = 0; i < 1e5; i++) ${chunk("Int32Array.of(0, 0)")}');`, "flood"],
  ]) {
    await playground.write(ONE_KEY + code);
    await expect(playground.problem).toContainText(reason);
    await playground.expectRun("failed");
    await expect(playground.node(7)).toBeVisible();
  }
  await playground.write(ONE_KEY);
  await playground.expectRun("done");
});

test("a frame that does not answer is replaced, and the snippet runs in the new one", async ({
  playground,
}) => {
  await tamperWithFrames(playground.page, DEAF, 1);
  await playground.open(ONE_KEY, "end");
  await expect(playground.console).toHaveText("before");
  await expect(playground.page.locator("iframe")).toHaveCount(1);
});

test("keys, values, names, output and errors are only ever text", async ({ playground }) => {
  const { page } = playground;
  const markup = "<img src=x id=injected></text><a id=injected>";
  const source = `${QT5}const markup = "${markup}";
    const holder = { [markup]: new QHash(QString, QString) };
    holder[markup].insert(markup, markup);
    console.log(markup);
    throw new Error(markup);`;
  await playground.open(source, "end", "failed");
  await expect(playground.node(markup)).toBeVisible();
  await expect(playground.console).toHaveText(markup);
  await expect(playground.problem).toContainText(markup);
  await page.getByRole("tab", { name: "Variables" }).click();
  await expect(page.getByRole("tabpanel")).toContainText(markup);
  for (let step = await playground.step(); step > 0; step--) {
    expect(await page.locator("#injected").count()).toBe(0);
    await playground.button("Previous step").click();
  }
});

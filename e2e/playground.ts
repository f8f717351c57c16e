// The page as a user finds it: by roles, names and the data attributes of the page contract.
import { test as base, expect, type BrowserContext, type Page } from "@playwright/test";

export { expect };

export interface DrawnBlock {
  ref: number;
  /** Each node as its key, or `key@bucket` in a hash, sorted. */
  nodes: string[];
}

export type RunState = "running" | "done" | "stopped" | "failed";

export const MONACO_CHUNK = "**/code-editor-*.js";

export function plainLink(source: string, step: number | "end" = 0): string {
  return `/#code=${encodeURIComponent(source)}&step=${step}`;
}

export class Playground {
  readonly stage;
  readonly caption;
  readonly problem;
  readonly timeline;
  readonly console;
  readonly editor;
  readonly lesson;
  readonly dialog;

  constructor(readonly page: Page) {
    this.stage = page.getByRole("region", { name: "Stage" });
    this.caption = page.getByRole("status");
    this.problem = page.getByRole("alert");
    this.timeline = page.getByRole("slider", { name: "Timeline" });
    this.console = page.locator("[data-console]");
    this.editor = page.locator("[data-editor]");
    this.lesson = page.getByRole("combobox", { name: "Lesson" });
    this.dialog = page.getByRole("dialog");
  }

  button(name: string) {
    return this.page.getByRole("button", { name, exact: true });
  }

  node(key: string | number) {
    return this.stage.locator(`[data-key=${JSON.stringify(String(key))}]`);
  }

  /** Loads an address afresh, and waits for its run to end. */
  async visit(address: string, state: RunState = "done") {
    await this.page.goto("about:blank");
    await this.page.goto(address);
    await this.expectRun(state);
  }

  open(source: string, step: number | "end" = 0, state: RunState = "done") {
    return this.visit(plainLink(source, step), state);
  }

  /** Puts off the time limit, for a long run that a busy machine could not finish within it. */
  allowMoreTime() {
    return this.page.addInitScript(() => {
      const schedule = setTimeout;
      const patient = (work: () => void, delay?: number) => schedule(work, delay === 10_000 ? 80_000 : delay);
      Object.assign(window, { setTimeout: patient });
    });
  }

  expectRun(state: RunState) {
    return expect(this.page.locator("[data-run]")).toHaveAttribute("data-run", state);
  }

  expectEditor(kind: "plain" | "monaco") {
    return expect(this.editor).toHaveAttribute("data-editor", kind);
  }

  expectStep(step: number) {
    return expect(this.timeline).toHaveAttribute("aria-valuenow", String(step));
  }

  async step() {
    return Number(await this.timeline.getAttribute("aria-valuenow"));
  }

  async lastStep() {
    return Number(await this.timeline.getAttribute("aria-valuemax"));
  }

  async press(...keys: string[]) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** Presses a key until the caption matches, and fails where the run ends first. */
  async stepUntil(caption: RegExp, key = "ArrowRight") {
    let step = await this.step();
    do {
      await this.press(key);
      const before = step;
      step = await this.step();
      if (step === before) throw new Error(`No caption matches ${caption}.`);
    } while (!caption.test(await this.caption.innerText()));
  }

  /** Replaces the text, at once or key by key, and leaves the focus in the editor. */
  async write(source: string, { keyByKey = false } = {}) {
    await this.page.getByRole("textbox", { name: "Snippet" }).focus();
    await this.press("ControlOrMeta+a");
    await (keyByKey ? this.page.keyboard.type(source) : this.page.keyboard.insertText(source));
  }

  /** Gives the keys back to the page. */
  leaveEditor() {
    return this.caption.click();
  }

  /** The link that Share copies. The dialog is closed again. */
  async share() {
    await this.page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await this.button("Share").click();
    await expect(this.page.getByText("Link copied")).toBeVisible();
    await this.closeDialog();
    return this.page.evaluate(() => navigator.clipboard.readText());
  }

  async closeDialog() {
    await this.press("Escape");
    await expect(this.page.locator("dialog")).toHaveCount(0);
  }

  /** Holds for the plain editor, whose text area has the whole text. */
  expectSource(source: string | RegExp) {
    return expect(this.page.getByRole("textbox", { name: "Snippet" })).toHaveValue(source);
  }

  /** The names of each handle, sorted. */
  handles() {
    return this.stage
      .locator("[data-handle]")
      .evaluateAll((handles) => handles.map((handle) => handle.getAttribute("data-handle")).sort());
  }

  /** The blocks in the order of their making. */
  blocks(): Promise<DrawnBlock[]> {
    return this.stage.locator("[data-block]").evaluateAll((blocks) =>
      blocks
        .sort((a, b) => Number(a.dataset.block) - Number(b.dataset.block))
        .map((block) => ({
          ref: Number(block.dataset.ref),
          nodes: Array.from(
            block.querySelectorAll<SVGElement>("[data-key]"),
            ({ dataset: { key, bucket } }) => (bucket === undefined ? `${key}` : `${key}@${bucket}`),
          ).sort(),
        })),
    );
  }

  /** Every element of the drawing with its attributes and text, whatever order they were set in. */
  picture() {
    return this.stage.getByRole("img").evaluate((svg) =>
      Array.from(svg.querySelectorAll("*"), (element) => {
        const attributes = Array.from(element.attributes, ({ name, value }) => `${name}=${value}`).sort();
        return [element.tagName, ...attributes, element.childElementCount ? "" : element.textContent].join(
          " ",
        );
      }),
    );
  }
}

/** Opens a page that notes its uncaught errors, and its requests to other origins, in `faults`. */
async function watchedPlayground(context: BrowserContext, baseURL: string | undefined, faults: string[]) {
  context.on("weberror", (error) => faults.push(`uncaught: ${error.error().stack}`));
  context.on("request", (request) => {
    const { protocol, origin } = new URL(request.url());
    if (protocol !== "blob:" && origin !== new URL("/", baseURL).origin)
      faults.push(`request: ${request.url()}`);
  });
  return new Playground(await context.newPage());
}

interface Fixtures {
  /** Whether Monaco may load. It takes seconds of work, so tests that are not about it keep the plain editor. */
  monaco: boolean;
  /** Fails its test on an uncaught error in the page, or a request that leaves the app's origin. */
  playground: Playground;
  /** The same in a browser context of its own, as for someone who is sent a link. */
  recipient: Playground;
}

export const test = base.extend<Fixtures>({
  monaco: [false, { option: true }],

  playground: async ({ context, baseURL, monaco }, use) => {
    const faults: string[] = [];
    if (!monaco) await context.route(MONACO_CHUNK, (route) => route.abort());
    await use(await watchedPlayground(context, baseURL, faults));
    expect(faults).toEqual([]);
  },

  recipient: async ({ browser, baseURL }, use) => {
    const faults: string[] = [];
    const context = await browser.newContext();
    await context.route(MONACO_CHUNK, (route) => route.abort());
    await use(await watchedPlayground(context, baseURL, faults));
    await context.close();
    expect(faults).toEqual([]);
  },
});

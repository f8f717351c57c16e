// The npm scripts: `node scripts/task.js NAME [ARGS]`. Each sets up what it needs, so it works on a fresh clone.
import { ensureChromium } from "./chromium.js";
import { perform } from "./command.js";
import { Failure, reportFailure } from "./failure.js";
import { installedFirefox } from "./firefox.js";
import { parseOptions } from "./options.js";
import { build, ensureInstalled, LIBRARY, PACKAGE } from "./setup.js";
import { run } from "./tools.js";

/** @type {Record<string, (args: string[]) => Promise<void>>} */
const tasks = {
  async start(args) {
    const options = parseOptions(args);
    if (options.action !== "help" && options.action !== "version") await build(PACKAGE);
    await perform(options);
  },

  async dev(args) {
    await ensureInstalled();
    await build([LIBRARY]);
    await run("vite", args);
  },

  build: () => build(PACKAGE, { force: true }),

  prepare: () => build(PACKAGE),

  async format() {
    await ensureInstalled();
    await run("prettier", ["--write", "--list-different", "."]);
  },

  async lint() {
    await ensureInstalled();
    await run("prettier", ["--check", "."]);
    await run("eslint", ["--max-warnings", "0", "."]);
  },

  async check() {
    await ensureInstalled();
    await run("svelte-check", ["--tsconfig", "tsconfig.json", "--fail-on-warnings"]);
    // The library once more, without the DOM.
    await run("tsc", ["-p", "tsconfig.lib.json", "--noEmit"]);
    await run("tsc", ["-p", "tsconfig.tools.json"]);
    await run("tsc", ["-p", "src/offline/service-worker"]);
  },

  async bench(args) {
    await ensureInstalled();
    await build(PACKAGE);
    // Not imported above, since the published package has no bench/.
    const { bench } = await import("../bench/main.js");
    await bench(args);
  },

  async "test:unit"(args) {
    await ensureInstalled();
    await run("vitest", ["run", ...args]);
  },

  async "test:e2e"(args) {
    await ensureInstalled();
    await ensureChromium();
    await build(PACKAGE);
    await run("playwright", ["test", ...args]);
  },

  async "test:firefox"(args) {
    installedFirefox();
    await ensureInstalled();
    await build(PACKAGE);
    await run("playwright", ["test", "-c", "e2e/on-request", "firefox.job", ...args]);
  },

  pictures: () => tasks["test:e2e"](["-c", "e2e/on-request", "pictures.job"]),

  async test(args) {
    if (args.length > 0) throw new Failure('"npm test" takes no arguments; test:unit and test:e2e do');
    for (const name of ["lint", "check", "test:unit", "test:e2e"]) await tasks[name]([]);
  },
};

const [name, ...args] = process.argv.slice(2);
await reportFailure(async () => {
  if (!Object.hasOwn(tasks, name)) throw new Failure(`the tasks are ${Object.keys(tasks).join(", ")}`);
  await tasks[name](args);
});

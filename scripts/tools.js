// Runs npm and the installed tools without a shell, so that the same calls work on Windows.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Failure } from "./failure.js";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

const TOOLS = {
  eslint: "eslint/bin/eslint.js",
  playwright: "@playwright/test/cli.js",
  prettier: "prettier/bin/prettier.cjs",
  "svelte-check": "svelte-check/bin/svelte-check",
  tsc: "typescript/bin/tsc",
  vite: "vite/bin/vite.js",
  vitest: "vitest/vitest.mjs",
};

/**
 * With `aside`, all output goes to stderr. Setting up must keep out of stdout, where `npm pack --json` answers.
 *
 * @typedef {{ aside?: boolean }} RunOptions
 */

/**
 * @param {keyof typeof TOOLS | "npm"} tool
 * @param {string[]} args
 * @param {RunOptions} [options]
 */
export async function run(tool, args, { aside = false } = {}) {
  const script = tool === "npm" ? process.env.npm_execpath : join(ROOT, "node_modules", TOOLS[tool]);
  if (!script) throw new Failure('the packages are not installed; run "npm ci"');
  const command = [tool, ...args].join(" ");
  console.error(`> ${command}`);
  const child = spawn(process.execPath, [script, ...args], {
    cwd: ROOT,
    stdio: ["inherit", aside ? process.stderr : "inherit", "inherit"],
  });
  // Ctrl+C reaches the whole process group, but a `kill` would leave the tool running.
  const stop = () => child.kill();
  process.on("SIGTERM", stop);
  const [status] = await once(child, "exit");
  process.off("SIGTERM", stop);
  if (status !== 0) throw new Failure(`"${command}" failed`);
}

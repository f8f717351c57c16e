// Installs and builds what is missing or stale.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { fingerprint, isBuilt, isInstalled, markBuilt } from "./staleness.js";
import { ROOT, run } from "./tools.js";

/** @typedef {{ folder: string, sources: string[], make: () => Promise<void> }} Product */

/** @type {Product} */
export const LIBRARY = {
  folder: "dist/lib",
  sources: ["lib", "package.json", "package-lock.json", "tsconfig.json", "tsconfig.lib.json"],
  // Types are the business of `npm run check`.
  make: () => run("tsc", ["-p", "tsconfig.lib.json", "--noCheck"], { aside: true }),
};

/**
 * It embeds the library's .d.ts files, so the library is built first.
 *
 * @type {Product}
 */
const APP = {
  folder: "dist/app",
  sources: [
    ...LIBRARY.sources,
    "index.html",
    "embed.html",
    "docs/snippets.md",
    "public",
    "src",
    "LICENSE",
    "scripts/notices.js",
    "scripts/offline.js",
    "scripts/reference",
    "scripts/worker-source.js",
    "svelte.config.js",
    "vite.config.ts",
  ],
  make: () => run("vite", ["build", "--logLevel", "warn"], { aside: true }),
};

/** @type {Product} */
const COMMAND = {
  folder: "dist/command",
  sources: ["lib", "src", "package-lock.json", "vite.command.config.ts"],
  make: () => run("vite", ["build", "-c", "vite.command.config.ts", "--logLevel", "warn"], { aside: true }),
};

/** Everything that the package ships. */
export const PACKAGE = [LIBRARY, APP, COMMAND];

export async function ensureInstalled() {
  if (isInstalled(ROOT)) return;
  // Without --ignore-scripts, `prepare` would recurse. The last three undo flags inherited from an outer npm.
  const flags = [
    "--ignore-scripts",
    "--include=dev",
    "--no-audit",
    "--no-fund",
    "--no-global",
    "--no-json",
    "--no-dry-run",
  ];
  await run("npm", ["ci", ...flags], { aside: true });
}

/**
 * Builds each product that is stale, or with `force` all of them, into an empty folder.
 *
 * @param {Product[]} products
 */
export async function build(products, { force = false } = {}) {
  for (const { folder, sources, make } of products) {
    const output = join(ROOT, folder);
    // Taken first, so that an edit during the build leaves it stale.
    const builtFrom = fingerprint(ROOT, sources);
    if (!force && isBuilt(output, builtFrom)) continue;
    await ensureInstalled();
    rmSync(output, { recursive: true, force: true });
    await make();
    markBuilt(output, builtFrom);
  }
}

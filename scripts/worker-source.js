import { resolve } from "node:path";
import { build } from "vite";

const MODULE = "virtual:worker-source";
const RESOLVED = `\0${MODULE}`;

/**
 * A Vite plugin whose module `virtual:worker-source` exports `entry`, bundled into one classic script, as a string.
 * The sandbox has no network, so its worker has to arrive as text.
 *
 * @param {string} entry Path from the project's root.
 * @returns {import("vite").Plugin}
 */
export function workerSource(entry) {
  let root = "";
  return {
    name: "worker-source",
    configResolved(config) {
      root = config.root;
    },
    resolveId: (id) => (id === MODULE ? RESOLVED : undefined),
    async load(id) {
      if (id !== RESOLVED) return undefined;
      const { code, moduleIds } = await bundle(root, entry);
      for (const file of moduleIds) if (!file.startsWith("\0")) this.addWatchFile(file);
      return `export default ${JSON.stringify(code)};`;
    },
  };
}

/**
 * Bundles `entry` in memory.
 *
 * @param {string} root
 * @param {string} entry
 * @returns {Promise<import("vite").Rolldown.OutputChunk>}
 */
export async function bundle(root, entry) {
  const result = await build({
    root,
    configFile: false,
    publicDir: false,
    logLevel: "warn",
    build: {
      write: false,
      lib: { entry: resolve(root, entry), formats: ["iife"], name: "bucketscopeWorker" },
      // Snippets see the names of the library's classes and functions, in errors and in output.
      rolldownOptions: { output: { keepNames: true } },
    },
  });
  const [first] = [result].flat();
  if (!("output" in first)) throw new Error(`Bundling ${entry} gave no output.`);
  return first.output[0];
}

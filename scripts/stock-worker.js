const MANAGER = /monaco-editor\/.*\/typescript\/workerManager\.js$/;
const FALLBACK = /createWorker: \(\) => new Worker\(new URL\('ts\.worker\.js'.*/;

/**
 * A Vite plugin that keeps Monaco's own TypeScript worker, 7 MB, out of the build. The editor starts another in its place.
 *
 * @returns {import("vite").Plugin}
 */
export function withoutStockWorker() {
  return {
    name: "without-stock-worker",
    enforce: "pre",
    transform: {
      filter: { id: MANAGER },
      handler(code) {
        if (!FALLBACK.test(code)) this.error("Monaco no longer starts its TypeScript worker in this way.");
        return { code: code.replace(FALLBACK, ""), map: null };
      },
    },
  };
}

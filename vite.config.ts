import { svelte } from "@sveltejs/vite-plugin-svelte";
import { defineConfig } from "vitest/config";
import { notices, workerNotices } from "./scripts/notices.js";
import { offline } from "./scripts/offline.js";
import { reference } from "./scripts/reference/plugin.js";
import { withoutStockWorker } from "./scripts/stock-worker.js";
import { workerSource } from "./scripts/worker-source.js";

export default defineConfig({
  base: "./",
  plugins: [
    svelte(),
    workerSource("src/runner/worker.ts"),
    withoutStockWorker(),
    notices(),
    reference(),
    offline(),
  ],
  worker: { format: "es", plugins: () => [workerNotices()] },
  build: {
    outDir: "dist/app",
    rolldownOptions: { input: ["index.html", "embed.html"] },
    reportCompressedSize: false,
    // Monaco is one large chunk, loaded after the first picture.
    chunkSizeWarningLimit: 5000,
  },
  test: {
    environment: "node",
    include: ["lib/**/*.test.ts", "src/**/*.test.ts", "scripts/**/*.test.*", "docs/*.test.ts"],
    testTimeout: 30_000,
    typecheck: {
      enabled: true,
      include: ["lib/**/*.test-d.ts"],
      // tsconfig.json leaves tests out, and a type test that is never compiled always passes.
      tsconfig: "tsconfig.type-tests.json",
    },
  },
});

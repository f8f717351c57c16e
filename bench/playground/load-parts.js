import { fileURLToPath } from "node:url";
import { build } from "vite";

const OUT = new URL("../../dist/bench/", import.meta.url);

await build({
  configFile: false,
  publicDir: false,
  logLevel: "warn",
  build: {
    ssr: fileURLToPath(new URL("parts.ts", import.meta.url)),
    outDir: fileURLToPath(OUT),
    rolldownOptions: { output: { keepNames: true } },
  },
});

/** @type {typeof import("./parts.ts")} */
export const parts = await import(new URL("parts.js", OUT).href);

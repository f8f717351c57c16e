// Jobs that need the built app in a browser, but are no part of `npm test`. Each has an npm script.
import { defineConfig } from "@playwright/test";
import base from "../../playwright.config.ts";
import { ROOT } from "../../scripts/tools.js";

export default defineConfig({
  ...base,
  testDir: ".",
  testMatch: "*.job.ts",
  workers: 1,
  webServer: [base.webServer ?? []].flat().map((server) => ({ ...server, cwd: ROOT }))[0],
});

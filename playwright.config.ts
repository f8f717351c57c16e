import { defineConfig } from "@playwright/test";
import { installedChromium } from "./scripts/chromium.js";

const executablePath = installedChromium();

export default defineConfig({
  testDir: "e2e",
  testMatch: "**/*.spec.ts",
  fullyParallel: true,
  workers: 2,
  retries: 0,
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  // Monaco's TypeScript worker takes many seconds to start on a busy machine.
  timeout: 90_000,
  expect: { timeout: 20_000 },
  webServer: {
    command: "node scripts/bucketscope.js --port 0 --no-open",
    // Playwright puts the named group into the environment, where its workers find it when they load this file.
    wait: { stdout: /(?<bucketscope_url>http:\S+)/ },
  },
  use: {
    baseURL: process.env.BUCKETSCOPE_URL,
    viewport: { width: 1280, height: 720 },
    // A service worker would answer requests that tests mean to intercept.
    serviceWorkers: "block",
    screenshot: "only-on-failure",
    channel: executablePath ? undefined : "chromium",
    launchOptions: {
      executablePath,
      args: [
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--disable-quic",
        // A name that is not loopback's makes a page an insecure context, as on a classroom's network.
        "--host-resolver-rules=MAP classroom.test 127.0.0.1",
      ],
    },
  },
});

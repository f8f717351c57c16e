// Finds the browser for the end-to-end tests.
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";
import { Failure } from "./failure.js";
import { run } from "./tools.js";

const COMMANDS = ["chromium", "google-chrome", "google-chrome-stable", "chromium-browser", "chrome"];

/** The path of an installed Chrome or Chromium, if there is one. `CHROME_PATH` overrides the search. */
export function installedChromium() {
  const chosen = process.env.CHROME_PATH;
  if (!chosen) return [...onPath(), ...usualPlaces()].find((path) => existsSync(path));
  if (!existsSync(chosen)) throw new Failure(`CHROME_PATH names ${chosen}, which does not exist`);
  return chosen;
}

/** Downloads Playwright's own Chromium where there is neither that nor an installed one. */
export async function ensureChromium() {
  if (installedChromium()) return;
  const { chromium } = await import("@playwright/test");
  if (existsSync(chromium.executablePath())) return;
  await run("playwright", ["install", "chromium", "--no-shell"]).catch(() => {
    throw new Failure(
      "the browser tests need Chrome or Chromium, and none could be found or downloaded. " +
        'Install one (on Debian, "sudo apt install chromium"), or set CHROME_PATH to its executable.',
    );
  });
}

function onPath() {
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  const suffix = process.platform === "win32" ? ".exe" : "";
  return COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command + suffix)));
}

function usualPlaces() {
  if (process.platform === "darwin") {
    return ["/Applications", join(homedir(), "Applications")].flatMap((folder) =>
      ["Google Chrome", "Chromium"].map((name) => join(folder, `${name}.app`, "Contents/MacOS", name)),
    );
  }
  if (process.platform === "win32") {
    const folders = ["PROGRAMFILES", "PROGRAMFILES(X86)", "LOCALAPPDATA"].flatMap(
      (key) => process.env[key] ?? [],
    );
    return folders.flatMap((folder) =>
      ["Google/Chrome", "Chromium"].map((name) => join(folder, name, "Application/chrome.exe")),
    );
  }
  return ["/usr/bin/chromium", "/usr/bin/google-chrome", "/opt/google/chrome/chrome", "/snap/bin/chromium"];
}

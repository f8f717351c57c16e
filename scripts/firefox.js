import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { Failure } from "./failure.js";

const USUAL_PLACES = [
  "/Applications/Firefox.app/Contents/MacOS/firefox",
  join(process.env.PROGRAMFILES ?? "/", "Mozilla Firefox/firefox.exe"),
];

/** The path of an installed Firefox. `FIREFOX_PATH` overrides the search. */
export function installedFirefox() {
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  const onPath = ["firefox", "firefox-esr"].flatMap((name) => folders.map((folder) => join(folder, name)));
  const chosen = process.env.FIREFOX_PATH;
  const found = (chosen ? [chosen] : [...onPath, ...USUAL_PLACES]).find((path) => existsSync(path));
  if (found) return found;
  throw new Failure(
    chosen
      ? `FIREFOX_PATH names ${chosen}, which does not exist`
      : 'Firefox was not found. Install it (on Debian, "sudo apt install firefox-esr"), or set FIREFOX_PATH',
  );
}

// A host of the built app under a sub-path, which a test can stop, or deploy a new release to.
import { once } from "node:events";
import { readFileSync, readdirSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";

const APP = fileURLToPath(new URL("../dist/app", import.meta.url));
const FOLDER = "/courses/cs%20201/";
/** Monaco's stock worker, which the editor replaces with its own. */
const NEVER_LOADED = /^ts\.worker-/;
const TYPES: Record<string, string> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

function builtFiles(): Map<string, Buffer> {
  const paths = readdirSync(APP, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && !entry.name.startsWith("."))
    .filter(({ name }) => !NEVER_LOADED.test(name))
    .map((entry) => join(entry.parentPath, entry.name));
  return new Map(paths.map((path) => [relative(APP, path).replaceAll(sep, "/"), readFileSync(path)]));
}

export class Host {
  files = builtFiles();
  readonly requested: string[] = [];
  readonly #server = createServer(({ url = "" }, response) => {
    const name = (url.startsWith(FOLDER) && (url.slice(FOLDER.length).split("?")[0] || "index.html")) || "";
    const body = this.files.get(name);
    this.requested.push(name);
    // With nothing in the browser's own cache, only the service worker can make the app work offline.
    const headers = { "Content-Type": TYPES[extname(name)] ?? "text/plain", "Cache-Control": "no-store" };
    response.writeHead(body ? 200 : 404, headers).end(body);
  });

  /** Gives the app's address. */
  async start(): Promise<string> {
    await once(this.#server.listen(0, "127.0.0.1"), "listening");
    return `http://127.0.0.1:${(this.#server.address() as AddressInfo).port}${FOLDER}`;
  }

  stop(): void {
    this.#server.close();
    this.#server.closeAllConnections();
  }

  /** As a real release does, this renames every script and removes the old ones. Its page has `data-release`. */
  deployNewRelease(): void {
    const scripts = [...this.files.keys()].flatMap((name) => /^assets\/(.*\.js)$/.exec(name)?.[1] ?? []);
    const renamed = (text: string) =>
      scripts.reduce((all, name) => all.replaceAll(name, `new-${name}`), text);
    const rewritten = (text: string) =>
      renamed(text)
        .replace('<html lang="en">', '<html lang="en" data-release="new">')
        .replace(/"revision":"(?=\w+","url":"index\.html")/, "$&new");
    this.files = new Map(
      Array.from(this.files, ([name, body]) => [
        renamed(name),
        /\.(js|html)$/.test(name) ? Buffer.from(rewritten(body.toString())) : body,
      ]),
    );
  }
}

// A static file server for the built app. It is shipped, so it uses Node's own modules only.
import { once } from "node:events";
import { readFile, realpath } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, sep } from "node:path";
import { Failure } from "./failure.js";

const LOOPBACK = "127.0.0.1";
const PLAIN_TEXT = "text/plain; charset=utf-8";

/** @type {Record<string, string>} */
const MIME_TYPES = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".ico": "image/x-icon",
  ".jpg": "image/jpeg",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".map": "application/json",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".ttf": "font/ttf",
  ".txt": PLAIN_TEXT,
  ".wasm": "application/wasm",
  ".webmanifest": "application/manifest+json",
  ".webp": "image/webp",
  ".woff": "font/woff",
  ".woff2": "font/woff2",
};

/** @typedef {{ status: number, headers?: Record<string, string>, body: string | Buffer }} Reply */

/**
 * Serves the files in `folder`, and nothing outside it.
 *
 * @param {string} folder
 */
export function createAppServer(folder) {
  return createServer(async (request, response) => {
    const { status, headers, body } = await reply(folder, request);
    response.writeHead(status, {
      "Content-Type": PLAIN_TEXT,
      "Content-Length": Buffer.byteLength(body),
      "Cache-Control": "no-cache",
      "X-Content-Type-Options": "nosniff",
      ...headers,
    });
    response.end(body);
  });
}

/**
 * Listens, on loopback unless a `host` is given, and gives the address for a browser on this computer.
 * While a port is busy, up to `spares` following ones are tried.
 *
 * @param {import("node:net").Server} server
 * @param {number} port
 * @param {{ host?: string, spares?: number }} [options]
 * @returns {Promise<string>}
 */
export async function listen(server, port, { host = LOOPBACK, spares = 0 } = {}) {
  try {
    await once(server.listen(port, host), "listening");
  } catch (error) {
    const { code, syscall } = /** @type {NodeJS.ErrnoException} */ (error);
    if (code === "EADDRNOTAVAIL" || syscall === "getaddrinfo")
      throw new Failure(`--host ${host} is not an address of this computer`);
    if (code !== "EADDRINUSE") throw new Failure(`cannot listen on ${host}, port ${port} (${code})`);
    if (spares === 0) throw new Failure(`port ${port} is in use; choose another with --port`);
    return listen(server, port + 1, { host, spares: spares - 1 });
  }
  const bound = /** @type {import("node:net").AddressInfo} */ (server.address());
  if (bound.address === "0.0.0.0" || bound.address === "::") return `http://${LOOPBACK}:${bound.port}/`;
  return `http://${host.includes(":") ? `[${host}]` : host}:${bound.port}/`;
}

/**
 * @param {string} folder
 * @param {import("node:http").IncomingMessage} request
 * @returns {Promise<Reply>}
 */
async function reply(folder, { method, url = "" }) {
  if (method !== "GET" && method !== "HEAD") {
    return { status: 405, headers: { Allow: "GET, HEAD" }, body: "Method not allowed\n" };
  }
  const path = requestedPath(url);
  if (path === undefined) return { status: 400, body: "Bad request\n" };
  const body = await readInside(folder, path);
  if (body === undefined) return { status: 404, body: "Not found\n" };
  const headers = {
    "Content-Type": MIME_TYPES[extname(path)] ?? "application/octet-stream",
    // Only the assets carry a hash of their content in their names.
    "Cache-Control": path.startsWith("/assets/") ? "max-age=31536000, immutable" : "no-cache",
  };
  return { status: 200, headers, body };
}

/**
 * The file that a request names; undefined where it is malformed.
 *
 * @param {string} url
 */
function requestedPath(url) {
  if (!url.startsWith("/")) return undefined;
  try {
    const path = decodeURIComponent(new URL(`http://${LOOPBACK}${url}`).pathname);
    return path.endsWith("/") ? `${path}index.html` : path;
  } catch {
    return undefined;
  }
}

/**
 * Undefined where `path` is no readable file, is hidden, or leads out of `folder` by `..` or a link.
 *
 * @param {string} folder
 * @param {string} path
 */
async function readInside(folder, path) {
  if (/[/\\]\./.test(path)) return undefined;
  try {
    const [root, file] = await Promise.all([realpath(folder), realpath(join(folder, path))]);
    return file.startsWith(root + sep) ? await readFile(file) : undefined;
  } catch {
    return undefined;
  }
}

import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { connect, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { createAppServer, listen } from "./app-server.js";

const outside = mkdtempSync(join(tmpdir(), "bucketscope-"));
const app = join(outside, "app");
const server = createAppServer(app);
let address = "";
let port = 0;

beforeAll(async () => {
  mkdirSync(join(app, "assets"), { recursive: true });
  mkdirSync(join(outside, "app-private"));
  writeFileSync(join(app, "index.html"), "<h1>é</h1>");
  writeFileSync(join(app, ".fingerprint"), "");
  writeFileSync(join(app, "assets/main-1a2b.js"), "");
  writeFileSync(join(outside, "app-private/note.txt"), "private");
  symlinkSync(join(outside, "app-private"), join(app, "link"), "junction");
  address = await listen(server, 0);
  port = Number(new URL(address).port);
});

afterAll(() => {
  server.close();
  rmSync(outside, { recursive: true });
});

/**
 * Sends a request line as it stands, which `fetch` would tidy up first.
 *
 * @param {string} line
 */
async function statusOf(line) {
  const socket = connect(port, "127.0.0.1");
  socket.write(`${line} HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n\r\n`);
  return Number((await text(socket)).split(" ")[1]);
}

describe("the app server", () => {
  test("serves the page on loopback, never from a cache", async () => {
    const response = await fetch(`${address}?any=query`);
    expect(server.address()).toMatchObject({ address: "127.0.0.1" });
    expect(await response.text()).toBe("<h1>é</h1>");
    expect(response.headers.get("content-type")).toBe("text/html; charset=utf-8");
    expect(response.headers.get("cache-control")).toBe("no-cache");
  });

  test("lets an asset be cached, but not its absence", async () => {
    const { headers } = await fetch(`${address}assets/main-1a2b.js`, { method: "HEAD" });
    expect(headers.get("content-type")).toBe("text/javascript; charset=utf-8");
    expect(headers.get("cache-control")).toContain("immutable");
    expect((await fetch(`${address}assets/gone.js`)).headers.get("cache-control")).toBe("no-cache");
  });

  test.each([
    ["GET /missing.js", 404],
    ["GET /assets", 404],
    ["GET /.fingerprint", 404],
    ["GET /../app-private/note.txt", 404],
    ["GET /..%2fapp-private/note.txt", 404],
    ["GET /..%5capp-private/note.txt", 404],
    ["GET /link/note.txt", 404],
    ["GET /index.html%00", 404],
    ["GET /%E0%A4%A", 400],
    ["GET *", 400],
    ["nonsense", 400],
    ["POST /", 405],
  ])("answers %s with %i, and carries on", async (line, status) => {
    expect(await statusOf(line)).toBe(status);
    expect(await statusOf("GET /")).toBe(200);
  });
});

test("the app server outlives clients that send rubbish, or leave half way", async () => {
  for (const bytes of [
    "\0\xff\r\n\r\n",
    "GET / HTT",
    `GET /${"a".repeat(100_000)}`,
    "CONNECT / HTTP/1.1\r\n\r\n",
  ]) {
    const socket = connect(port, "127.0.0.1").on("error", () => {});
    await new Promise((resolve) => socket.write(bytes, resolve));
    socket.destroy();
    expect(await statusOf("GET /")).toBe(200);
  }
});

describe("a busy port", () => {
  test("is refused by name", async () => {
    await expect(listen(createServer(), port)).rejects.toThrow(`port ${port} is in use`);
  });

  test("is passed over where there are spares", async () => {
    const second = createServer();
    onTestFinished(() => void second.close());
    expect(Number(new URL(await listen(second, port, { spares: 20 })).port)).toBeGreaterThan(port);
  });
});

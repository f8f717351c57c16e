import { mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterEach, beforeEach, describe, expect, test } from "vitest";
import { fingerprint, isBuilt, isInstalled, markBuilt } from "./staleness.js";

let root = "";
beforeEach(() => void (root = mkdtempSync(join(tmpdir(), "bucketscope-"))));
afterEach(() => rmSync(root, { recursive: true }));

/** @param {string} path */
const at = (path) => join(root, path);

/**
 * @param {string} path
 * @param {unknown} content
 */
function write(path, content) {
  mkdirSync(dirname(at(path)), { recursive: true });
  writeFileSync(at(path), JSON.stringify(content));
}

describe("a build", () => {
  const current = () => fingerprint(root, ["src", "public"]);

  beforeEach(() => {
    write("src/ui/a.ts", 1);
    write("dist/index.html", 1);
    markBuilt(at("dist"), current());
  });

  test.each([
    ["stays fresh when a source is saved unchanged", true, () => write("src/ui/a.ts", 1)],
    ["stays fresh when a test is added", true, () => write("src/ui/a.test.ts", 1)],
    ["goes stale when a source changes", false, () => write("src/ui/a.ts", 2)],
    ["goes stale when a source is added", false, () => write("public/icon.svg", 1)],
    ["goes stale when a source is renamed", false, () => renameSync(at("src/ui/a.ts"), at("src/ui/b.ts"))],
    ["goes stale when a source is removed", false, () => rmSync(at("src/ui/a.ts"))],
    ["goes stale when a built file is removed", false, () => rmSync(at("dist/index.html"))],
    ["goes stale when its folder is removed", false, () => rmSync(at("dist"), { recursive: true })],
  ])("%s", (_, fresh, change) => {
    change();
    expect(isBuilt(at("dist"), current())).toBe(fresh);
  });
});

describe("an install", () => {
  /** @param {object} changes */
  function lock(changes) {
    write("package-lock.json", { packages: { "": {}, "node_modules/a": { version: "1" }, ...changes } });
  }

  beforeEach(() => {
    lock({});
    write("node_modules/a/package.json", { version: "1" });
    write("node_modules/.package-lock.json", {});
  });

  test.each([
    ["needs no optional package", true, () => lock({ "node_modules/b": { version: "1", optional: true } })],
    ["needs no extraneous one", true, () => lock({ "node_modules/b": { version: "1", extraneous: true } })],
    ["goes stale when a package is added", false, () => lock({ "node_modules/b": { version: "1" } })],
    ["goes stale when a version changes", false, () => lock({ "node_modules/a": { version: "2" } })],
    ["is stale when it was interrupted", false, () => rmSync(at("node_modules/.package-lock.json"))],
  ])("%s", (_, fresh, change) => {
    change();
    expect(isInstalled(root)).toBe(fresh);
  });
});

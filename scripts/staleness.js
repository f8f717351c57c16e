// Whether the installed packages and the built files still match what they were made from.
// Contents are compared, not times, which a checkout or a copy changes at will.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const TEST_CODE = /\.test(-d)?\.\w+$|\/testing$/;
const STAMP = ".fingerprint";

/** @typedef {{ version?: string, optional?: boolean, peer?: boolean, extraneous?: boolean }} LockedPackage */

/**
 * Whether node_modules holds the versions that the lock file names, whoever installed them.
 *
 * @param {string} root
 */
export function isInstalled(root) {
  /** @type {Record<string, LockedPackage>} */
  const packages = readJson(join(root, "package-lock.json")).packages;
  // npm writes this file last, so an interrupted install has none.
  if (!existsSync(join(root, "node_modules", ".package-lock.json"))) return false;
  return Object.entries(packages).every(([folder, locked]) => {
    if (folder === "" || locked.extraneous) return true;
    const manifest = join(root, folder, "package.json");
    return existsSync(manifest)
      ? readJson(manifest).version === locked.version
      : locked.optional || locked.peer;
  });
}

/**
 * A hash of the names and contents of all files at or under `sources`, tests excepted.
 *
 * @param {string} root
 * @param {readonly string[]} sources
 */
export function fingerprint(root, sources) {
  const hash = createHash("sha256");
  for (const path of sources.flatMap((source) => filesAt(root, source))) {
    const content = readFileSync(join(root, path));
    hash.update(`${path}\0${content.length}\0`).update(content);
  }
  return hash.digest("hex");
}

/**
 * Records what `folder` was built from. The record sits inside it, and so goes when it is emptied.
 *
 * @param {string} folder
 * @param {string} sourceFingerprint
 */
export function markBuilt(folder, sourceFingerprint) {
  writeFileSync(join(folder, STAMP), sourceFingerprint + listing(folder));
}

/**
 * Whether `folder` was built from these sources, and still has the files it had then.
 *
 * @param {string} folder
 * @param {string} sourceFingerprint
 */
export function isBuilt(folder, sourceFingerprint) {
  const stamp = join(folder, STAMP);
  return existsSync(stamp) && readFileSync(stamp, "utf8") === sourceFingerprint + listing(folder);
}

/** @param {string} folder */
function listing(folder) {
  const built = filesAt(folder, ".").filter((path) => path !== `./${STAMP}`);
  return built.map((path) => `\n${path}`).join("");
}

/**
 * @param {string} root
 * @param {string} path
 * @returns {string[]}
 */
function filesAt(root, path) {
  const stats = statSync(join(root, path), { throwIfNoEntry: false });
  if (!stats || TEST_CODE.test(path)) return [];
  if (!stats.isDirectory()) return [path];
  const names = readdirSync(join(root, path)).sort();
  return names.flatMap((name) => filesAt(root, `${path}/${name}`));
}

/** @param {string} file */
function readJson(file) {
  return JSON.parse(readFileSync(file, "utf8"));
}

// Links to snippet files, written by the same code as in the app.
import { createReadStream, existsSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import { Failure } from "./failure.js";

const BUNDLE = new URL("../dist/command/file-link.js", import.meta.url);

/** @type {Record<string, string | undefined>} */
const READ_PROBLEMS = {
  ENOENT: "there is no such file",
  ENOTDIR: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "there is no permission to read it",
};

/** @returns {Promise<typeof import("../src/files/file-link.ts")>} */
function loadBundle() {
  if (!existsSync(BUNDLE)) throw new Failure('the command is not built; run "npm run build"');
  return import(BUNDLE.href);
}

/**
 * The part of a link, from its `#`, that opens the snippet in `file`.
 *
 * @param {string} file
 */
export async function fragmentOf(file) {
  const { FileError, LARGEST_FILE, TOO_LARGE, linkToFile } = await loadBundle();
  const name = JSON.stringify(file);
  try {
    // A pipe has no size to ask for, so at most one byte too many is read.
    const bytes = await buffer(createReadStream(file, { end: LARGEST_FILE }));
    if (bytes.length > LARGEST_FILE) throw new FileError(TOO_LARGE);
    const { fragment, guessed } = linkToFile(bytes);
    if (guessed) console.error(`bucketscope: ${name} is not Unicode, and was read as Windows-1252`);
    return `#${fragment}`;
  } catch (error) {
    const { code, message } = /** @type {NodeJS.ErrnoException} */ (error);
    if (!code && !(error instanceof FileError)) throw error;
    throw new Failure(`cannot open ${name}: ${code ? (READ_PROBLEMS[code] ?? code) : message}`);
  }
}

/** @param {import("./options.js").LinkOptions} options */
export async function linkTo({ file, base }) {
  const address = (await loadBundle()).parsePublicAddress(base);
  if (!address) throw new Failure(`--base needs an http or https address, not ${JSON.stringify(base)}`);
  return address + (await fragmentOf(file));
}

// The arguments of the `bucketscope` command.
import { parseArgs } from "node:util";
import { Failure } from "./failure.js";

export const DEFAULT_PORT = 5317;

export const USAGE = `Usage: bucketscope [FILE.ts] [--port N] [--host ADDRESS] [--no-open]
       bucketscope link FILE.ts --base URL

The first serves the Bucketscope playground, and opens it with the snippet in FILE.ts, if one is given.
The second prints a link that opens that snippet in the playground published at URL.

  --port N         listen on port N; 0 takes any free port (default: ${DEFAULT_PORT}, or the next free one)
  --host ADDRESS   listen on this address; 0.0.0.0 lets the whole network in (default: this computer only)
  --no-open        do not open a browser
  --base URL       what the link starts with
  -v, --version    show the version
  -h, --help       show this text`;

const FLAGS = /** @type {const} */ ({
  port: { type: "string" },
  host: { type: "string" },
  base: { type: "string" },
  "no-open": { type: "boolean" },
  version: { type: "boolean", short: "v" },
  help: { type: "boolean", short: "h" },
});

/** @typedef {keyof typeof FLAGS} Flag */
/** @typedef {{ action: "serve", file?: string, port?: number, host?: string, open: boolean }} ServeOptions */
/** @typedef {{ action: "link", file: string, base: string }} LinkOptions */
/** @typedef {ServeOptions | LinkOptions | { action: "help" } | { action: "version" }} Options */

/**
 * @param {string[]} args
 * @returns {Options}
 */
export function parseOptions(args) {
  const { flags, words } = split(args);
  if (flags.has("help")) return { action: "help" };
  if (flags.has("version")) return { action: "version" };
  const isLink = words[0] === "link";
  const [file, extra] = words.slice(Number(isLink));
  if (extra !== undefined) throw new Failure(`one file at a time, but ${JSON.stringify(extra)} is a second`);
  return isLink ? linkOptions(file, flags) : serveOptions(file, flags);
}

/**
 * Not strict, since Node's own complaints run over several lines.
 *
 * @param {string[]} args
 */
function split(args) {
  const { tokens, positionals } = parseArgs({ args, options: FLAGS, strict: false, tokens: true });
  /** @type {Map<Flag, string>} */
  const flags = new Map();
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const name = /** @type {Flag} */ (token.name);
    if (!Object.hasOwn(FLAGS, name) || (FLAGS[name].type === "boolean" && token.inlineValue))
      throw new Failure(`unknown argument ${JSON.stringify(args[token.index])}; --help lists the flags`);
    flags.set(name, token.value ?? "");
  }
  return { flags, words: positionals };
}

/**
 * @param {string | undefined} file
 * @param {Map<Flag, string>} flags
 * @returns {ServeOptions}
 */
function serveOptions(file, flags) {
  if (flags.has("base")) throw new Failure("--base belongs to: bucketscope link FILE.ts --base URL");
  const [port, host] = [flags.get("port"), flags.get("host")];
  if (port !== undefined && !(/^\d+$/.test(port) && Number(port) <= 65535))
    throw new Failure(`--port needs a number from 0 to 65535, not ${JSON.stringify(port)}`);
  // Node would take an empty host for every address.
  if (host !== undefined && !/^(\w[\w.-]*|[\da-f]*:[\da-f:.]+)$/i.test(host))
    throw new Failure(`--host needs an address, such as 0.0.0.0, not ${JSON.stringify(host)}`);
  return {
    action: "serve",
    file,
    port: port === undefined ? undefined : Number(port),
    host,
    open: !flags.has("no-open"),
  };
}

/**
 * @param {string | undefined} file
 * @param {Map<Flag, string>} flags
 * @returns {LinkOptions}
 */
function linkOptions(file, flags) {
  const stray = [...flags.keys()].find((name) => name !== "base");
  if (stray) throw new Failure(`link starts no server, so it takes no --${stray}`);
  if (file === undefined) throw new Failure("link needs a file: bucketscope link FILE.ts --base URL");
  const base = flags.get("base");
  if (!base || base.startsWith("-"))
    throw new Failure("link needs --base URL, the address where the playground is published");
  return { action: "link", file, base };
}

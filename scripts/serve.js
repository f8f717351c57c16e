// The `bucketscope` command: its flags, and what it prints.
import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { createAppServer, listen } from "./app-server.js";
import { Failure } from "./failure.js";

const APP = fileURLToPath(new URL("../dist/app", import.meta.url));
const DEFAULT_PORT = 5317;
const SPARE_PORTS = 50;

const USAGE = `Usage: bucketscope [--port N] [--no-open]

Serves the Bucketscope playground to this computer only.

  --port N    listen on port N; 0 takes any free port (default: ${DEFAULT_PORT}, or the next free one)
  --no-open   do not open a browser
  --help      show this text`;

/** @typedef {{ port: number | undefined, open: boolean, help: boolean }} Options */

/**
 * @param {string[]} args
 * @returns {Options}
 */
export function parseOptions(args) {
  /** @type {Options} */
  const options = { port: undefined, open: true, help: false };
  const { tokens } = parseArgs({ args, options: { port: { type: "string" } }, strict: false, tokens: true });
  for (const token of tokens) {
    const arg = args[token.index];
    if (token.kind === "option" && token.name === "port") options.port = parsePort(token.value ?? "");
    else if (arg === "--no-open") options.open = false;
    else if (arg === "--help" || arg === "-h") options.help = true;
    else throw new Failure(`unknown argument ${JSON.stringify(arg)}; --help lists the flags`);
  }
  return options;
}

/** @param {string} text */
function parsePort(text) {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new Failure(`--port needs a number from 0 to 65535, not ${JSON.stringify(text)}`);
}

/**
 * Resolves once the built app is being served.
 *
 * @param {Options} options
 */
export async function serve({ port, open, help }) {
  if (help) return console.log(USAGE);
  if (!existsSync(join(APP, "index.html"))) throw new Failure('the app is not built; run "npm run build"');
  const server = createAppServer(APP);
  const address = await (port === undefined
    ? listen(server, DEFAULT_PORT, SPARE_PORTS)
    : listen(server, port));
  console.log(`Bucketscope is running at ${address} (Ctrl+C stops it)`);
  if (open) openBrowser(address);
}

/**
 * Does nothing where there is no browser: the address has been printed.
 *
 * @param {string} address
 */
function openBrowser(address) {
  const [command, ...args] = browserOpener();
  if (!command) return;
  spawn(command, [...args, address], { stdio: "ignore", detached: true })
    .on("error", () => {})
    .unref();
}

/** @returns {string[]} */
function browserOpener() {
  if (process.platform === "darwin") return ["open"];
  if (process.platform === "win32" || process.env.WSL_DISTRO_NAME) return ["explorer.exe"];
  return process.env.DISPLAY || process.env.WAYLAND_DISPLAY ? ["xdg-open"] : [];
}

// Serves the built app, says where, and opens it.
import { existsSync } from "node:fs";
import { networkInterfaces } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { createAppServer, listen } from "./app-server.js";
import { Failure } from "./failure.js";
import { openBrowser } from "./open-browser.js";
import { DEFAULT_PORT } from "./options.js";
import { fragmentOf } from "./snippet-link.js";

const APP = fileURLToPath(new URL("../dist/app", import.meta.url));
const SPARE_PORTS = 50;

/**
 * Resolves once the built app is being served.
 *
 * @param {import("./options.js").ServeOptions} options
 */
export async function serve({ file, port, host, open }) {
  if (!existsSync(join(APP, "index.html"))) throw new Failure('the app is not built; run "npm run build"');
  const fragment = file === undefined ? "" : await fragmentOf(file);
  const server = createAppServer(APP);
  const address = await listen(server, port ?? DEFAULT_PORT, {
    host,
    spares: port === undefined ? SPARE_PORTS : 0,
  });
  console.log(`Bucketscope is running at ${address}${fragment} (Ctrl+C stops it)`);
  for (const other of networkAddresses(server)) console.log(`On this network it is at ${other}`);
  if (open) openBrowser(address + fragment);
}

/**
 * Where other computers find a server that listens on every address.
 *
 * @param {import("node:net").Server} server
 */
function networkAddresses(server) {
  const { address, port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  if (address !== "0.0.0.0" && address !== "::") return [];
  return Object.values(networkInterfaces())
    .flatMap((cards) => cards ?? [])
    .filter(({ family, internal }) => family === "IPv4" && !internal)
    .map((card) => `http://${card.address}:${port}/`);
}

// `npm run bench`: measures each file in rows/, and prints Markdown.
import { fork } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { availableParallelism, cpus, type } from "node:os";
import { Failure } from "../scripts/failure.js";
import { parseOptions } from "./options.js";

// With the collector on the main thread, its work is charged to the round that caused it.
const NODE_FLAGS = ["--expose-gc", "--single-threaded-gc"];

/**
 * A process of its own keeps one file's garbage and type feedback from the next.
 *
 * @param {string} file
 * @param {string[]} args
 * @returns {Promise<number>} How many results it gave.
 */
async function runFile(file, args) {
  const child = fork(new URL("run-file.js", import.meta.url), [file, ...args], { execArgv: NODE_FLAGS });
  let results = 0;
  child.on("message", (count) => (results = Number(count)));
  const stop = () => child.kill();
  process.on("SIGTERM", stop);
  const [status] = await once(child, "close");
  process.off("SIGTERM", stop);
  if (status !== 0) throw new Failure(`the rows of bench/rows/${file} failed`);
  return results;
}

/** @param {string[]} args */
export async function bench(args) {
  parseOptions(args);
  const start = performance.now();
  const files = readdirSync(new URL("rows", import.meta.url)).filter((file) => file.endsWith(".js"));
  let results = 0;
  for (const file of files.sort()) results += await runFile(file, args);
  if (results === 0) throw new Failure("no row has all of these words in its name");
  const seconds = Math.round((performance.now() - start) / 1000);
  const machine = `${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, ${type()}`;
  console.log(`Measured in ${seconds} s with Node ${process.versions.node} on ${machine}.`);
}

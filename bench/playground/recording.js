// The way of a run from the recorder to the page, in one thread, so that its CPU time and memory can be told exactly.
import { strictEqual } from "node:assert";
import { MessageChannel, receiveMessageOnPort } from "node:worker_threads";
import { parts } from "./load-parts.js";

/** @typedef {import("../../src/timeline/packing.ts").PackedChunk} PackedChunk */
/** @typedef {import("../../src/compiler/program.ts").Program} Program */

const BATCH = 1000;

/** @param {string} source */
export function programOf(source) {
  const compiled = parts.compile(source);
  if ("problem" in compiled) throw new Error(compiled.problem.message);
  return compiled.program;
}

/**
 * Runs a program up to so many steps. Each chunk is posted through a port and checked before `take` gets it.
 *
 * @param {Program} program
 * @param {number} steps
 * @param {(chunk: PackedChunk) => void} take
 * @returns {Promise<void>}
 */
export async function record(program, steps, take) {
  const { port1, port2 } = new MessageChannel();
  const intake = new parts.Intake();
  const ending = await new Promise((end) => {
    /** @param {import("../../src/runner/messages.ts").WorkerMessage} sent */
    const send = (sent) => {
      port1.postMessage(sent, sent.type === "chunk" ? [sent.words.buffer] : []);
      const message = intake.admit(receiveMessageOnPort(port2)?.message);
      if (message.type === "chunk") take(message);
      else end(message);
    };
    parts.recordRun(program, send, steps);
  });
  port1.close();
  strictEqual(ending.limit, "steps");
}

/**
 * A run's steps as plain objects, each with its writes in one flat array.
 *
 * @param {Program} program
 * @param {number} steps
 */
export async function batchesOf(program, steps) {
  /** @type {object[][]} */
  const batches = [[]];
  await record(program, steps, ({ words }) => {
    const chunk = new parts.Chunk(words);
    for (let index = 0; index < chunk.length; index++) {
      /** @type {number[]} */
      const writes = [];
      chunk.flip(index, index + 1, { flip: (address, change) => void writes.push(address, change) });
      if (batches[batches.length - 1].length === BATCH) batches.push([]);
      batches[batches.length - 1].push(Object.assign(chunk.stepAt(index), { writes }));
    }
  });
  return batches;
}

/**
 * Only posts and receives: the objects are made beforehand, and nothing checks or keeps them.
 *
 * @param {object[][]} batches
 */
export function post(batches) {
  const { port1, port2 } = new MessageChannel();
  let steps = 0;
  for (const batch of batches) {
    port1.postMessage(batch);
    steps += receiveMessageOnPort(port2)?.message.length;
  }
  port1.close();
  return steps;
}

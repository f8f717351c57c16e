// The entry of the sandboxed worker. It runs one snippet, and is then thrown away.
import { randomLcg } from "d3";
import type { Job } from "./messages.ts";
import { recordRun } from "./record-run.ts";

const RANDOM_SEED = 0.5381;

// Workers of its own would let a snippet take every core.
Reflect.deleteProperty(globalThis, "Worker");

addEventListener(
  "message",
  ({ data: job, ports: [port] }: MessageEvent<Job>) => {
    Math.random = randomLcg(RANDOM_SEED);
    const post = port.postMessage.bind(port);
    const recording = recordRun(job, (message) =>
      post(message, message.type === "chunk" ? [message.words.buffer] : []),
    );
    addEventListener("unhandledrejection", (event) => {
      event.preventDefault();
      recording.fail(event.reason);
    });
    addEventListener("error", (event) => {
      event.preventDefault();
      recording.fail(event.error);
    });
  },
  { once: true },
);

// Stands between the sandbox and the page for one run. Merely receiving a huge message, or a flood, blocks a
// thread, so that must not be the page's. It runs none of the snippet, and what it passes on is trusted.
import { MalformedRunError } from "../timeline/packing.ts";
import { Intake } from "./intake.ts";
import type { GateMessage } from "./messages.ts";

addEventListener("message", ({ ports: [sandbox] }: MessageEvent) => {
  const intake = new Intake();

  function admit(data: unknown): GateMessage {
    try {
      return intake.admit(data);
    } catch (error) {
      const reason = error instanceof MalformedRunError ? error.message : "a message cannot be read";
      return { type: "malformed", reason };
    }
  }

  function pass(data: unknown): void {
    const message = admit(data);
    if (message.type === "chunk") return postMessage(message, { transfer: [message.words.buffer] });
    sandbox.onmessage = sandbox.onmessageerror = null;
    sandbox.close();
    postMessage(message);
  }

  sandbox.onmessage = ({ data }) => pass(data);
  sandbox.onmessageerror = () => pass(undefined);
});

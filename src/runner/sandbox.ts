import type { Job } from "./messages.ts";

/** The frame's whole program: it keeps a fresh worker ready, and ends the one that has had a job. */
const BOOT = `
addEventListener("message", ({ data: source, ports: [control] }) => {
  const url = URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
  let worker = new Worker(url);
  let used = false;
  control.onmessage = ({ data: job, ports }) => {
    if (used) {
      worker.terminate();
      worker = new Worker(url);
    }
    used = Boolean(job);
    if (job) worker.postMessage(job, ports);
  };
}, { once: true });`;

function frameDocument(): string {
  const nonce = crypto.getRandomValues(new Uint32Array(4)).join("");
  const policy = `default-src 'none'; script-src 'nonce-${nonce}' 'unsafe-eval'; worker-src blob:`;
  return `<meta http-equiv="Content-Security-Policy" content="${policy}"><script nonce="${nonce}">${BOOT}</script>`;
}

function openFrame(): { element: HTMLIFrameElement; control: MessagePort } {
  // A port keeps its messages until the other end listens, so jobs need not wait for the frame.
  const { port1, port2 } = new MessageChannel();
  const element = document.createElement("iframe");
  element.sandbox.add("allow-scripts");
  element.hidden = true;
  element.title = "Sandbox for snippets";
  element.srcdoc = frameDocument();
  const loaded = new Promise((resolve) => element.addEventListener("load", resolve, { once: true }));
  void Promise.all([import("virtual:worker-source"), loaded]).then(([{ default: source }]) =>
    element.contentWindow?.postMessage(source, "*", [port2]),
  );
  document.body.append(element);
  return { element, control: port1 };
}

/** A hidden frame with an opaque origin and no network, in which each snippet gets a worker of its own. */
export class Sandbox {
  #frame = openFrame();

  /** Starts a job, and returns the port on which its worker reports. */
  start(job: Job): MessagePort {
    const { port1, port2 } = new MessageChannel();
    this.#frame.control.postMessage(job, [port2]);
    return port1;
  }

  endWorker(): void {
    this.#frame.control.postMessage(undefined);
  }

  replaceFrame(): void {
    this.endWorker();
    this.#frame.element.remove();
    this.#frame = openFrame();
  }
}

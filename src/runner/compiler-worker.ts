// Compiles off the page's thread. Unlike the sandboxed worker it runs none of the snippet, so its answers are trusted.
import { compile } from "../compiler/compile.ts";

addEventListener("message", ({ data: source, ports: [reply] }: MessageEvent<string>) => {
  reply.postMessage("begun");
  reply.postMessage(compile(source));
});

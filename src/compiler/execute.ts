// Runs compiled code. This is bundled into the sandboxed worker, so it must not import the compiler.

import { SCRIPT_NAME } from "./frames.ts";
import type { Probes } from "./probes.ts";
import { createRuntime, type Runtime } from "./runtime.ts";

export { framesOf } from "./frames.ts";

/** What a snippet can reach beyond the engine's own globals. */
export interface Environment {
  /** The exports of a module that the snippet imports. May be asked more than once. */
  require(module: string): unknown;
  /** Outer names, which the snippet may shadow. */
  readonly globals: Record<string, unknown>;
}

type Script<Frame> = (...globals: unknown[]) => (runtime: Runtime<Frame>) => Promise<void>;

/** Runs `Program.code`, at once up to its first `await`. Rejects with whatever the snippet throws. */
export async function execute<Frame>(
  code: string,
  probes: Probes<Frame>,
  environment: Environment,
): Promise<void> {
  const { globals } = environment;
  const header = `(function (${Object.keys(globals).join(", ")}) { "use strict"; return async function () {`;
  // Indirect eval sees no local names, and unlike `new Function` adds no lines of the engine's choosing.
  const script = (0, eval)(`${header}\n${code}\n}; })\n//# sourceURL=${SCRIPT_NAME}`) as Script<Frame>;
  const run = script(...Object.values(globals));
  await run(createRuntime(probes, (module) => environment.require(module)));
}

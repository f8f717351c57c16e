// Writes a run's probe calls in a short notation.

import { inspect } from "node:util";
import type { Probes } from "../probes.ts";
import { programOf, run } from "./run.ts";

interface Frame {
  readonly scope: number;
  hasLeft: boolean;
}

/**
 * A statement is its text, and another site its kind and text. `>f` and `<f` enter and leave a scope (`>` and `<`
 * a block). `a=1` is a write, and `(a=1)` one to a frame that was left. The module's `enter` is left out.
 */
export async function traceOf(source: string): Promise<string[]> {
  const program = programOf(source);
  const { sites, scopes, variables } = program;
  const trace: string[] = [];
  const report = (site: number): void => {
    const { kind, from, to } = sites[site];
    trace.push(`${kind === "statement" ? "" : `${kind} `}${source.slice(from, to)}`);
  };
  const probes: Probes<Frame> = {
    statement: report,
    call: report,
    enter(scope) {
      if (scopes[scope].kind !== "module") trace.push(`>${scopes[scope].name}`);
      return { scope, hasLeft: false };
    },
    leave(frame) {
      frame.hasLeft = true;
      trace.push(`<${scopes[frame.scope].name}`);
    },
    write({ scope, hasLeft }, slot, value) {
      const write = `${variables[scopes[scope].variables[slot]].name}=${show(value)}`;
      trace.push(hasLeft ? `(${write})` : write);
    },
    comparing: () => void trace.push("comparing"),
    throwing: (_, value) => void trace.push(`throwing ${show(value)}`),
  };
  await run(program, probes);
  return trace;
}

function show(value: unknown): string {
  if (typeof value === "function") return "function";
  return typeof value === "object" && value !== null ? "object" : inspect(value);
}

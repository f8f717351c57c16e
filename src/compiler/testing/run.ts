// Runs a snippet through the compiler, and through TypeScript's own for comparison.

import { inspect } from "node:util";
import ts from "typescript";
import { compile } from "../compile.ts";
import { execute } from "../execute.ts";
import type { Probes } from "../probes.ts";
import type { CompileProblem, Program } from "../program.ts";

export interface Outcome {
  /** One line for each call of the snippet's `log`. */
  readonly output: string[];
  readonly error?: string;
}

type Log = (...values: unknown[]) => void;

export const SILENT: Probes<undefined> = {
  statement() {},
  call() {},
  enter: () => undefined,
  leave() {},
  write() {},
  comparing() {},
  throwing() {},
};

const LIBRARY = { __esModule: true, default: "the default", answer: 42, twice: (n: number) => 2 * n };

function requireLibrary(module: string): unknown {
  if (module !== "library") throw new Error(`No module ${module}`);
  return LIBRARY;
}

export function programOf(source: string): Program {
  const compiled = compile(source);
  if ("problem" in compiled) throw new Error(JSON.stringify(compiled.problem));
  return compiled.program;
}

export function problemOf(source: string): CompileProblem {
  const compiled = compile(source);
  if ("program" in compiled) throw new Error("The snippet compiled.");
  return compiled.problem;
}

export function run<Frame>(program: Program, probes: Probes<Frame>, log: Log = () => {}): Promise<void> {
  return execute(program.code, probes, { require: requireLibrary, globals: { log } });
}

export function runInstrumented(source: string): Promise<Outcome> {
  const program = programOf(source);
  return observe((log) => run(program, SILENT, log));
}

export function runReference(source: string): Promise<Outcome> {
  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.CommonJS };
  const { outputText } = ts.transpileModule(source, { compilerOptions });
  const script = (0, eval)(
    `"use strict"; (require, exports, log) => async function () {\n${outputText}\n}`,
  ) as (...globals: unknown[]) => () => Promise<void>;
  return observe((log) => script(requireLibrary, {}, log)());
}

async function observe(start: (log: Log) => Promise<void>): Promise<Outcome> {
  const output: string[] = [];
  try {
    await start((...values) => output.push(values.map(show).join(" ")));
    return { output };
  } catch (error) {
    return { output, error: show(error) };
  }
}

function show(value: unknown): string {
  if (value instanceof Error) return `${value.name}: ${value.message}`;
  return typeof value === "string" ? value : inspect(value, { depth: 5, breakLength: Infinity });
}

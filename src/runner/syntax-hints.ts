import type { CompileProblem } from "../compiler/program.ts";

const NOT_ASSIGNABLE = /can be assigned to/;

/** For each call that C++ can assign to, what to write instead. */
const ASSIGNMENTS: readonly (readonly [RegExp, string])[] = [
  [/^[^=;]*\.entry\(/, "entry() gives a reference: write entry(key).value = 5."],
  [/^[^=;]*\.value\(\)/, "To write through an iterator, call setValue(5)."],
  [/^[^=;]*\.value\(/, "value() only reads: write insert(key, 5), or entry(key).value = 5."],
];

/** Adds what to write to a syntax error that comes of a C++ habit. The compiler knows nothing of the library. */
export function withHint(problem: CompileProblem, source: string): CompileProblem {
  if (!NOT_ASSIGNABLE.test(problem.message)) return problem;
  const { line, column } = problem.position;
  const target = source.split(/\r\n?|\n/)[line - 1]?.slice(column - 1) ?? "";
  const hint = ASSIGNMENTS.find(([pattern]) => pattern.test(target))?.[1];
  return hint ? { ...problem, message: `${problem.message} ${hint}` } : problem;
}

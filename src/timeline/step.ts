import { LIBRARY_STEPS, type FieldsOf } from "../../lib/trace/steps.ts";

/** The steps that the snippet itself makes, with the names of their fields. */
const SNIPPET_STEPS = {
  statement: ["site"],
  /** A container call is over. It is a step only if it has a result to tell, or made no other step. */
  result: ["value"],
  print: ["text", "isError"],
  bind: ["name", "target", "old"],
  unbind: ["name", "target"],
  /** An object that a container lent out has been changed. */
  changed: ["block", "node", "old"],
  finish: [],
  fail: [],
} as const;

export const STEP_FIELDS = { ...SNIPPET_STEPS, ...LIBRARY_STEPS };

export type StepKind = keyof typeof STEP_FIELDS;
export type StepFields<Kind extends StepKind> = FieldsOf<(typeof STEP_FIELDS)[Kind]>;
export type StepOf<Kind extends StepKind> = { readonly kind: Kind } & StepFields<Kind>;

/** What happened in one step. */
export type Step = { [Kind in StepKind]: StepOf<Kind> }[StepKind];

/** A field that several kinds of step have, or 0 where this one lacks it. */
export function fieldOf(step: Step | undefined, name: "block" | "node" | "handle" | "pointer"): number {
  const fields = step as Partial<Record<typeof name, number>> | undefined;
  // The engine caches a look-up by a name that is spelt out, even where the field is missing, but not `fields[name]`.
  switch (name) {
    case "block":
      return fields?.block ?? 0;
    case "node":
      return fields?.node ?? 0;
    case "handle":
      return fields?.handle ?? 0;
    case "pointer":
      return fields?.pointer ?? 0;
  }
}

import type * as t from "@babel/types";
import type { Draft } from "../draft.ts";
import { targetsOf, type Range } from "../syntax/tree.ts";
import type { Emitter } from "./emitter.ts";
import type { Binding, Environment } from "./environment.ts";
import type { SiteTable } from "./sites.ts";

/** What the instrumenter carries down the tree. */
export interface Context {
  readonly draft: Draft;
  readonly emit: Emitter;
  readonly sites: SiteTable;
  /** Names for anonymous functions and classes, noted by whatever they are assigned to. */
  readonly givenNames: Map<t.Node, string>;
  readonly environment: Environment;
  /** The statement or turn that holds a call made here. */
  readonly holder: () => number;
  /** The closing brace where a `using` variable declared here is disposed. */
  readonly closingBrace?: Range;
  /** Inside a derived constructor, the expressions to run once `super(…)` returns. */
  readonly afterSuper?: readonly string[];
}

export function heldBy(site: number, context: Context): Context {
  return { ...context, holder: () => site };
}

/** The bindings that a pattern, or a whole declaration, assigns. */
export function assignedBy(target: t.Node | null | undefined, { environment }: Context): Binding[] {
  const bindings = targetsOf(target).flatMap(({ name }) => environment.resolve(name) ?? []);
  for (const binding of bindings) if (binding.owner !== environment.owner) binding.assignedByClosure = true;
  return bindings;
}

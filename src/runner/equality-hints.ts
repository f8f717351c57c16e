import { Container } from "../../lib/containers/container.ts";
import { QPair } from "../../lib/containers/pair.ts";
import { StlIterator } from "../../lib/iterators/stl.ts";
import { OPERATOR_HINTS } from "./habit-hints.ts";
import { isInspectable } from "./inert.ts";

/** The hint for comparing two different objects, where C++ would look at their contents or places. */
export function equalityHint(left: object, right: object, strictly: boolean): string | undefined {
  if (!isInspectable(left) || !isInspectable(right)) return undefined;
  if (left instanceof StlIterator && right instanceof StlIterator) return OPERATOR_HINTS.iterator;
  // On containers, === is the right way to tell a second name from a copy.
  return !strictly && hasEquals(left) && hasEquals(right) ? OPERATOR_HINTS.equality : undefined;
}

function hasEquals(value: object): boolean {
  // One that is still being built has no schema.
  if (value instanceof Container) return Object.hasOwn(value, "schema") && !value.schema.family.unique;
  return value instanceof QPair;
}

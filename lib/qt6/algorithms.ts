import { describeValue } from "../arguments.ts";
import { Container, requireContainer } from "../containers/container.ts";
import { InvalidArgumentError } from "../errors.ts";
import { Reference } from "../iterators/reference.ts";

/** Removes the items for which `predicate` holds, and returns how many: the container's `removeIf`. O(n). Detaches. */
export function erase_if<Predicate>(
  container: { removeIf(predicate: Predicate): number },
  predicate: NoInfer<Predicate>,
): number {
  const { schema } = requireContainer(container, "erase_if");
  if (typeof container.removeIf === "function") return container.removeIf(predicate);
  throw new InvalidArgumentError(
    `erase_if needs a Qt 6 container, but got a ${schema.name} of another edition.`,
  );
}

/** Exchanges two containers' blocks. O(1). Never detaches. */
export function qSwap<C extends { swap(other: C): void }>(a: C, b: C): void;
/** Exchanges the values behind two `entry` references. Costs what copying them does. Never detaches. */
export function qSwap<V, Missing>(a: Reference<V, Missing>, b: Reference<V, Missing>): void;
export function qSwap(a: unknown, b: unknown): void {
  if (a instanceof Container) return a.swapBlocks(b as typeof a);
  if (a instanceof Reference && b instanceof Reference) return a.swapWith(b);
  throw new InvalidArgumentError(
    `qSwap needs two containers or two references, but got ${describeValue(a)} and ${describeValue(b)}.`,
  );
}

import { requireContainer } from "../containers/container.ts";
import { InvalidArgumentError } from "../errors.ts";

/** Removes the items for which `predicate` holds, and returns how many: the container's `removeIf`. O(n). Detaches as that does. */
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

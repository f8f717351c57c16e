// Random programs over a few containers that share blocks. A failure prints the operations that led to it.
import fc from "fast-check";
import { ACTIONS, type ActionName } from "./actions.ts";
import type { Keys } from "./keys.ts";
import { has, type Subject } from "./subject.ts";
import { SLOTS, World, type AfterCall } from "./world.ts";

/** One operation, as plain data. `target` and `source` are slots; `id` numbers a key. */
export interface Operation {
  readonly action: ActionName;
  readonly target: number;
  readonly source: number;
  readonly id: number;
  readonly value: number;
  readonly count: number;
}

export function operations(maxLength = 40): fc.Arbitrary<Operation[]> {
  const names = Object.entries(ACTIONS).flatMap(([name, { weight = 1 }]) =>
    Array.from({ length: weight }, () => name as ActionName),
  );
  const operation = fc.record({
    action: fc.noBias(fc.constantFrom(...names)),
    target: fc.nat(SLOTS - 1),
    source: fc.nat(SLOTS - 1),
    id: fc.oneof(fc.nat(5), fc.nat(40)),
    value: fc.nat(3),
    count: fc.nat(40),
  });
  return fc.array(operation, { maxLength, size: "max" });
}

/** Short programs that start just short of 64 or 128 keys, where a probing table grows, and then go past that. */
export function operationsAroundGrowth(): fc.Arbitrary<Operation[]> {
  const base = { target: 0, source: 0, value: 1 };
  return fc
    .tuple(fc.constantFrom(62, 126), operations(6))
    .map(([count, rest]): Operation[] => [
      { ...base, action: "insertMany", id: 0, count },
      { ...base, action: "insertRun", id: count, count: 4 },
      ...rest.map((operation) => ({ ...operation, target: 0 })),
    ]);
}

/**
 * Runs the operations on new containers and on their models, and throws where the two differ. `afterCall` follows
 * each call, those inside loops and walks too. An operation that the class has no member for is left out.
 */
export function runOperations(
  subject: Subject,
  keys: Keys,
  program: readonly Operation[],
  afterCall?: AfterCall,
): void {
  const world = new World(subject, keys, afterCall);
  world.settle();
  for (const operation of program) {
    const { needs, run } = ACTIONS[operation.action];
    const [target, source] = [world.slots[operation.target], world.slots[operation.source]];
    if (needs && !has(target.real, needs)) continue;
    run({ ...operation, world, target, source, key: keys.make(operation.id) });
    world.settle();
  }
}

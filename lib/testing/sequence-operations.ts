// Random programs over a few sequences that share blocks. A failure prints the operations that led to it.
import fc from "fast-check";
import { CHANGING_ACTIONS } from "./sequence-actions.ts";
import type { Items } from "./sequence-items.ts";
import type { SequenceSubject } from "./sequence-subjects.ts";
import { WALKING_ACTIONS } from "./sequence-walks.ts";
import { SequenceWorld, type AfterSequenceCall } from "./sequence-world.ts";
import { SLOTS } from "./world.ts";

const ACTIONS = { ...CHANGING_ACTIONS, ...WALKING_ACTIONS };

/** One operation, as plain data. `target` and `source` are slots, `id` numbers an item, and `place` wraps around the size. */
export interface SequenceOperation {
  readonly action: string;
  readonly target: number;
  readonly source: number;
  readonly id: number;
  readonly place: number;
  readonly count: number;
}

export function sequenceOperations(maxLength = 60): fc.Arbitrary<SequenceOperation[]> {
  const names = Object.entries(ACTIONS).flatMap(([name, { weight = 1 }]) =>
    new Array<string>(weight).fill(name),
  );
  const operation = fc.record({
    action: fc.noBias(fc.constantFrom(...names)),
    target: fc.oneof(fc.constant(0), fc.nat(SLOTS - 1)),
    source: fc.nat(SLOTS - 1),
    id: fc.nat(7),
    place: fc.nat(40),
    count: fc.nat(16),
  });
  return fc.array(operation, { maxLength, size: "max" });
}

/**
 * Runs the operations on new containers and on plain arrays, and throws where the two differ. `afterCall` follows
 * each call, those inside loops and walks too. An operation that the class has no member for is left out.
 */
export function runSequenceOperations(
  subject: SequenceSubject,
  items: Items,
  program: readonly SequenceOperation[],
  afterCall?: AfterSequenceCall,
): void {
  const world = new SequenceWorld(subject, items, afterCall);
  world.settle();
  for (const { action, id, place, count, ...slots } of program) {
    const { needs, needsItem, run } = ACTIONS[action];
    const [target, source] = [world.slots[slots.target], world.slots[slots.source]];
    const size = target.model.length;
    const suits = typeof needs === "function" ? needs(subject) : !needs || needs in target.real;
    if (!suits || (needsItem && size === 0)) continue;
    const gap = place % (size + 1);
    const places = { gap, run: count % (size - gap + 1), index: place % Math.max(size, 1) };
    run({ ...target, ...places, world, target, source, id, count, item: world.item(id) });
    world.finish();
  }
}

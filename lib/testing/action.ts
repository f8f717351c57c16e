// What the random operations are made of.
import type { Item } from "./model.ts";
import type { Tested, Walker } from "./subject.ts";
import type { Slot, World } from "./world.ts";

export interface Operands {
  readonly world: World;
  readonly target: Slot;
  /** May be `target` itself. */
  readonly source: Slot;
  readonly id: number;
  readonly key: unknown;
  readonly value: number;
  readonly count: number;
}

export interface Action {
  /** How often it is picked, beside the others. 1 unless given. */
  readonly weight?: number;
  /** The member without which it is left out. */
  readonly needs?: keyof Tested;
  run(operands: Operands): void;
}

export function remove(world: World, { real, model }: Slot, id: number): void {
  world.agree(
    Number(real.remove(world.keys.make(id))),
    model.removeIf((item) => item[0] === id),
  );
}

export function itemAt(world: World, at: Walker): Item {
  return world.isSet ? [world.keys.idOf(at.value()), 0] : [world.keys.idOf(at.key()), at.value()];
}

// The random operations that only a sorted container has.
import assert from "node:assert/strict";
import { qAsConst } from "../containers/const-view.ts";
import { itemAt, type Action, type Operands } from "./action.ts";
import { keyLess } from "./keys.ts";
import type { Tested } from "./subject.ts";

/** The ranks of the key's lower and upper bound. */
function boundsOf({ world, target, key }: Operands): [number, number] {
  const keys = target.model.items.map(([id]) => world.keys.make(id));
  return [
    keys.filter((other) => keyLess(other, key)).length,
    keys.filter((other) => !keyLess(key, other)).length,
  ];
}

export const ordered = {
  bounds: {
    needs: "lowerBound",
    run(operands) {
      const { world, target, key, value } = operands;
      const map = value % 2 ? target.real : (qAsConst(target.real) as unknown as Tested);
      const found = [map.lowerBound(key), map.upperBound(key), ...map.equal_range(key)];
      world.agree(
        found.map((at) => map.constBegin().distanceTo(at)),
        [...boundsOf(operands), ...boundsOf(operands)],
      );
    },
  },
  ends: {
    needs: "firstKey",
    run({ world, target }) {
      const { real } = target;
      const items = world.ordered(target);
      if (items.length === 0) return;
      world.agree([world.keys.idOf(real.firstKey()), real.first()], items[0]);
      world.agree([world.keys.idOf(real.lastKey()), real.last()], items.at(-1));
    },
  },
  insertWithHint: {
    weight: 2,
    needs: "lowerBound",
    run(operands) {
      const { world, target, id, key, value, count } = operands;
      const items = world.ordered(target);
      const [lower, upper] = boundsOf(operands);
      // Mostly near the right place, where the hint matters.
      const hint = Math.max(
        0,
        Math.min(items.length, count < 30 ? lower - 1 + (count % 5) : 3 * (count - 30)),
      );
      const at = target.real.insert(target.real.constBegin().advance(hint), key, value);
      const isMulti = world.subject.kind === "multi";
      const rank = isMulti ? Math.max(lower, Math.min(upper, hint)) : lower;
      target.model.items = items.toSpliced(rank, isMulti ? 0 : upper - lower, [id, value]);
      assert.deepEqual([target.real.constBegin().distanceTo(at), itemAt(world, at)], [rank, [id, value]]);
    },
  },
  eraseRange: {
    needs: "lowerBound",
    run({ world, target, id, count }) {
      const { real, model } = target;
      const items = world.ordered(target);
      const start = id % (items.length + 1);
      const length = Math.min(count % 8, items.length - start);
      const next = real.erase(real.constBegin().advance(start), real.constBegin().advance(start + length));
      model.items = items.toSpliced(start, length);
      assert.equal(real.constBegin().distanceTo(next), start);
    },
  },
} satisfies Record<string, Action>;

// What each random operation does to the real container and to the model, and what it expects back.
import assert from "node:assert/strict";
import { qAsConst } from "../containers/const-view.ts";
import { QDataStream } from "../streams/data-stream.ts";
import { itemAt, remove, type Action, type Operands } from "./action.ts";
import { Model, type Item } from "./model.ts";
import { ordered } from "./ordered-actions.ts";
import { has, type Tested } from "./subject.ts";
import { walking } from "./walking-actions.ts";
import type { Slot, World } from "./world.ts";

function insertInto(world: World, model: Model, id: number, value: number): void {
  if (world.subject.kind === "multi") model.add(id, value);
  else model.set(id, world.isSet ? 0 : value);
}

function insert(world: World, { real, model }: Slot, id: number, value: number): void {
  const at = world.isSet ? real.insert(world.keys.make(id)) : real.insert(world.keys.make(id), value);
  insertInto(world, model, id, value);
  world.agree(itemAt(world, at), model.withKey(id)[0]);
}

function united(world: World, mine: Model, theirs: Model): Model {
  const added = theirs.copy().items.filter(([id]) => !world.isSet || !mine.has(id));
  // Qt 6's multi-hash inserts forward, unless it is empty and just shares the block.
  if (world.subject.structure === "spans" && mine.items.length > 0) added.reverse();
  return new Model([...added, ...mine.copy().items]);
}

/** Keeps `unite` from doubling a container again and again. */
function tooLarge({ target, source }: Operands): boolean {
  return target.model.items.length + source.model.items.length > 120;
}

const sharing = {
  copy: {
    weight: 2,
    run: ({ world, target, source }) => world.replace(target, source.real.copy(), source.model.copy()),
  },
  assign: {
    weight: 2,
    run({ target, source }) {
      assert.ok(target.real.assign(source.real).isSharedWith(source.real));
      target.model = source.model.copy();
    },
  },
  shareFullest: {
    weight: 4,
    run({ world }) {
      const [fullest] = world.slots.toSorted((a, b) => b.model.items.length - a.model.items.length);
      for (const slot of world.slots) {
        slot.real.assign(fullest.real);
        slot.model = fullest.model.copy();
        world.settle();
      }
    },
  },
  move: {
    run({ world, target, source }) {
      const { model } = source;
      source.model = new Model();
      world.replace(target, source.real.move(), model);
    },
  },
  swap: {
    run({ target, source }) {
      target.real.swap(source.real);
      [target.model, source.model] = [source.model, target.model];
    },
  },
  dispose: {
    run: ({ world, target }) => world.replace(target, world.subject.create(world.keys.type), new Model()),
  },
  clear: {
    run({ target }) {
      target.real.clear();
      target.model = new Model();
    },
  },
  detach: {
    run({ target }) {
      target.real.detach();
      assert.ok(target.real.isDetached());
    },
  },
} satisfies Record<string, Action>;

const writing = {
  insert: { weight: 5, run: ({ world, target, id, value }) => insert(world, target, id, value) },
  insertRun: {
    weight: 3,
    run({ world, target, id, value, count }) {
      for (let step = 0; step < count; step++) insert(world, target, id + step, value);
    },
  },
  /** Too slow to be picked at random: a program asks for it by name. */
  insertMany: {
    weight: 0,
    run({ world, target, id, value, count }) {
      for (let step = 0; step < count; step++) {
        target.real.insert(world.keys.make(id + step), value);
        insertInto(world, target.model, id + step, value);
      }
    },
  },
  insertMulti: {
    weight: 3,
    needs: "insertMulti",
    run({ target, id, key, value }) {
      target.real.insertMulti(key, value);
      target.model.add(id, value);
    },
  },
  replace: {
    needs: "replace",
    run({ target, id, key, value }) {
      target.real.replace(key, value);
      target.model.set(id, value);
    },
  },
  entry: {
    needs: "entry",
    run({ target, id, key, value }) {
      target.real.entry(key).value += value;
      target.model.set(id, (target.model.valuesOf(id)[0] ?? 0) + value);
    },
  },
  remove: { weight: 2, run: ({ world, target, id }) => remove(world, target, id) },
  removeAllBut: {
    weight: 2,
    run({ world, target, value }) {
      for (const [id] of target.model.items.slice(value)) remove(world, target, id);
    },
  },
  removePair: {
    needs: "replace",
    run({ target, id, key, value }) {
      const gone = target.model.removeIf((item) => item[0] === id && item[1] === value);
      assert.equal(target.real.remove(key, value), gone);
    },
  },
  take: {
    needs: "take",
    run({ target, id, key }) {
      const [newest] = target.model.withKey(id);
      assert.equal(target.real.take(key), newest?.[1] ?? 0);
      target.model.removeIf((item) => item === newest);
    },
  },
  reserve: { needs: "reserve", run: ({ target, count }) => target.real.reserve(3 * count) },
  squeeze: { needs: "squeeze", run: ({ target }) => target.real.squeeze() },
  from: {
    run({ world, target, id, count }) {
      const items = Array.from({ length: count }, (_, index): Item => [id + (index % 23), index % 4]);
      const model = new Model();
      for (const item of items) insertInto(world, model, ...item);
      const pairs = items.map(([itemId, value]): [unknown, number] => [world.keys.make(itemId), value]);
      world.replace(target, world.subject.from(pairs, world.keys.type), model);
    },
  },
  stream: {
    run({ world, target, source }) {
      // A user's class has no stream format.
      if (typeof world.keys.type === "function") return;
      const bytes = new QDataStream().write(source.real).bytes();
      world.settle();
      new QDataStream(bytes).read(target.real);
      target.model = source.model.copy();
    },
  },
} satisfies Record<string, Action>;

const reading = {
  lookUp: {
    weight: 2,
    run({ world, target: { real, model }, id, key, value }) {
      const values = model.valuesOf(id);
      world.agree(real.contains(key), model.has(id));
      world.agree(real.constFind(key).equals(real.constEnd()), !model.has(id));
      if (world.isSet) return;
      world.agree(real.count(key), values.length);
      world.agree(real.value(key), values[0] ?? 0);
      world.agree(real.value(key, -1), values[0] ?? -1);
      if (has(real, "uniqueKeys")) world.agree(real.values(key), values);
      if (world.subject.kind === "multi")
        world.agree(real.count(key, value), values.filter((other) => other === value).length);
      const [first, last] = (qAsConst(real) as unknown as Tested).equal_range(key);
      world.agree(first.distanceTo(last), values.length);
    },
  },
  list: {
    run({ world, target, value }) {
      const { real } = target;
      const items = world.ordered(target);
      const ids = items.map(([id]) => id);
      if (world.isSet) return world.agree(real.values().map(world.keys.idOf), ids);
      world.agree(real.keys().map(world.keys.idOf), ids);
      world.agree(
        real.values(),
        items.map((item) => item[1]),
      );
      world.agree(
        real.keys(value).map(world.keys.idOf),
        ids.filter((_, index) => items[index][1] === value),
      );
      if (has(real, "uniqueKeys")) world.agree(real.uniqueKeys().map(world.keys.idOf), [...new Set(ids)]);
    },
  },
  equals: {
    run: ({ world, target, source }) =>
      assert.equal(
        target.real.equals(source.real),
        target.model.equals(source.model, world.subject.structure === "tree"),
      ),
  },
} satisfies Record<string, Action>;

const combining = {
  unite: {
    needs: "unite",
    run(operands) {
      const { world, target, source } = operands;
      if (tooLarge(operands)) return;
      target.real.unite(source.real);
      target.model = united(world, target.model, source.model);
    },
  },
  plus: {
    needs: "plus",
    run(operands) {
      const { world, target, source } = operands;
      if (tooLarge(operands)) return;
      world.replace(target, source.real.plus(target.real), united(world, source.model, target.model));
    },
  },
  insertAll: {
    needs: "take",
    run({ world, target, source }) {
      if (world.subject.kind !== "unique") return;
      const items = target.real.isSharedWith(source.real) ? [] : world.ordered(source);
      target.real.insert(source.real);
      for (const item of items) target.model.set(...item);
    },
  },
  subtract: {
    needs: "subtract",
    run({ target, source }) {
      target.real.subtract(source.real);
      target.model.removeIf(([id]) => source.model.has(id));
    },
  },
  intersect: {
    needs: "intersect",
    run({ world, target, source }) {
      const common = source.model.items.filter(([id]) => target.model.has(id)).length;
      world.agree(target.real.intersects(source.real), common > 0);
      world.agree(target.real.contains(source.real), common === source.model.items.length);
      target.real.intersect(source.real);
      target.model.removeIf(([id]) => !source.model.has(id));
    },
  },
} satisfies Record<string, Action>;

const all = { ...writing, ...sharing, ...reading, ...combining, ...walking, ...ordered };

export type ActionName = keyof typeof all;
export const ACTIONS: Record<ActionName, Action> = all;

// What each random operation does to the real container and to the model, and what it expects back.
import assert from "node:assert/strict";
import { qAsConst } from "../containers/const-view.ts";
import { QDataStream } from "../streams/data-stream.ts";
import { Model, type Item } from "./model.ts";
import { has, type Tested, type Walker } from "./subject.ts";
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

interface Action {
  /** How often it is picked, beside the others. 1 unless given. */
  readonly weight?: number;
  /** The member without which it is left out. */
  readonly needs?: keyof Tested;
  run(operands: Operands): void;
}

function insertInto(world: World, model: Model, id: number, value: number): void {
  if (world.subject.kind === "multi") model.add(id, value);
  else model.set(id, world.isSet ? 0 : value);
}

function insert(world: World, { real, model }: Slot, id: number, value: number): void {
  const at = world.isSet ? real.insert(world.keys.make(id)) : real.insert(world.keys.make(id), value);
  insertInto(world, model, id, value);
  world.agree(itemAt(world, at), model.withKey(id)[0]);
}

function remove(world: World, { real, model }: Slot, id: number): void {
  world.agree(
    Number(real.remove(world.keys.make(id))),
    model.removeIf((item) => item[0] === id),
  );
}

function itemAt(world: World, at: Walker): Item {
  return world.isSet ? [world.keys.idOf(at.value()), 0] : [world.keys.idOf(at.key()), at.value()];
}

/** What a Java-style jump returned, as an item. */
function jumpedItem(world: World, jumped: unknown): Item {
  return world.isSet ? [world.keys.idOf(jumped), 0] : itemAt(world, jumped as Walker);
}

function united(world: World, mine: Model, theirs: Model): Model {
  const added = theirs.copy().items.filter(([id]) => !world.isSet || !mine.has(id));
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
    run: ({ target, source }) =>
      assert.equal(target.real.equals(source.real), target.model.equals(source.model)),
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

const walking = {
  eraseFound: {
    run({ world, target: { real, model }, id, key }) {
      const at = real.constFind(key);
      world.agree(at.equals(real.constEnd()), !model.has(id));
      if (!model.has(id)) return;
      real.erase(at);
      const [newest] = model.withKey(id);
      model.removeIf((item) => item === newest);
    },
  },
  walkBackward: {
    run({ world, target }) {
      if (!world.subject.bidirectional) return;
      const at = target.real.constEnd();
      for (const item of world.ordered(target).reverse()) assert.deepEqual(itemAt(world, at.prev()), item);
      assert.ok(at.equals(target.real.constBegin()));
    },
  },
  editWhileWalking: {
    run({ world, target, value }) {
      let at = target.real.begin();
      world.settle();
      for (const item of world.ordered(target)) {
        assert.deepEqual(itemAt(world, at), item);
        if ((item[0] + item[1]) % 3 === value % 3) {
          at = target.real.erase(at);
          target.model.removeIf((other) => other === item);
        } else {
          if (!world.isSet) at.setValue((item[1] = (item[1] + value) % 4));
          at.next();
        }
        world.settle();
      }
      assert.ok(at.equals(target.real.end()));
    },
  },
  loop: {
    run({ world, target, count }) {
      const items = world.ordered(target);
      let seen = 0;
      world.withUnnamedCopy(target.real, () => {
        for (const element of target.real) {
          world.agree(world.isSet ? world.keys.idOf(element) : element, items[seen][world.isSet ? 0 : 1]);
          if (++seen > count) break;
        }
      });
      assert.equal(seen, Math.min(items.length, count + 1));
    },
  },
  removeInLoop: {
    run({ world, target, count }) {
      const { real } = target;
      const items = world.ordered(target);
      // The first removal detaches, and leaves the loop's copy with whoever else shared the block.
      const sharer = world.slots.find((slot) => slot !== target && slot.real.isSharedWith(real));
      let seen = 0;
      world.withUnnamedCopy(sharer?.real, () => {
        for (const element of world.isSet ? real : real.asKeyValueRange()) {
          const id = world.keys.idOf(world.isSet ? element : (element as unknown[])[0]);
          assert.equal(id, items[seen][0]);
          remove(world, target, id);
          if (++seen > count) break;
        }
      });
      assert.equal(seen, Math.min(items.length, count + 1));
    },
  },
  javaRead: {
    run({ world, target }) {
      const items = world.ordered(target);
      const it = world.subject.reader(target.real);
      world.withUnnamedCopy(target.real, () => {
        for (const item of items) world.agree(jumpedItem(world, it.next()), item);
        world.agree(it.hasNext(), false);
        if (!world.subject.bidirectional) return;
        for (const item of items.reverse()) assert.deepEqual(jumpedItem(world, it.previous()), item);
        world.agree(it.hasPrevious(), false);
      });
      it.dispose();
    },
  },
  javaEdit: {
    run({ world, target, value, count }) {
      const it = world.subject.editor(target.real);
      const backward = world.subject.bidirectional && count % 2 === 1;
      const items = world.ordered(target);
      if (backward) it.toBack();
      world.settle();
      for (const item of backward ? items.reverse() : items) {
        assert.deepEqual(jumpedItem(world, backward ? it.previous() : it.next()), item);
        if ((item[0] + item[1]) % 3 === value % 3) {
          it.remove();
          target.model.removeIf((other) => other === item);
        } else if (!world.isSet) {
          it.setValue((item[1] = value));
        }
        world.settle();
      }
      assert.ok(backward ? !it.hasPrevious() : !it.hasNext());
    },
  },
} satisfies Record<string, Action>;

const all = { ...writing, ...sharing, ...reading, ...combining, ...walking };

export type ActionName = keyof typeof all;
export const ACTIONS: Record<ActionName, Action> = all;

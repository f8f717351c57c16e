// The random operations that go through a container with an iterator or a loop.
import assert from "node:assert/strict";
import { itemAt, remove, type Action } from "./action.ts";
import type { Item } from "./model.ts";
import type { Walker } from "./subject.ts";
import type { World } from "./world.ts";

/** What a Java-style jump returned, as an item. */
function jumpedItem(world: World, jumped: unknown): Item {
  return world.isSet ? [world.keys.idOf(jumped), 0] : itemAt(world, jumped as Walker);
}

function isDoomed([id, value]: Item, choice: number): boolean {
  return (id + value) % 3 === choice % 3;
}

/** The items that a walk which erases has yet to meet. In a probing table it may meet them in a new order, or twice. */
class Itinerary {
  constructor(
    private readonly world: World,
    private readonly ahead: Item[],
  ) {}

  /** The model's own item, unless it has been met before. */
  meet(seen: Item): Item | undefined {
    const index =
      this.world.subject.structure === "spans" ? this.ahead.findIndex(([id]) => id === seen[0]) : 0;
    if (index < 0) return undefined;
    const [item] = this.ahead.splice(index, 1);
    assert.deepEqual(seen, item);
    return item;
  }

  finish(): void {
    assert.deepEqual(this.ahead, []);
  }
}

export const walking = {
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
      const { real, model } = target;
      let at = real.begin();
      const itinerary = new Itinerary(world, world.ordered(target));
      for (world.settle(); !at.equals(real.constEnd()); world.settle()) {
        const item = itinerary.meet(itemAt(world, at));
        if (item && isDoomed(item, value)) {
          at = real.erase(at);
          model.removeIf((other) => other === item);
        } else {
          if (item && !world.isSet) at.setValue((item[1] = (item[1] + value) % 4));
          at.next();
        }
      }
      itinerary.finish();
    },
  },
  removeIf: {
    needs: "removeIf",
    run({ world, target: { real, model }, value }) {
      const gone = real.removeIf((...[first, key]) =>
        isDoomed(world.isSet ? [world.keys.idOf(first), 0] : [world.keys.idOf(key), first as number], value),
      );
      assert.equal(
        gone,
        model.removeIf((item) => isDoomed(item, value)),
      );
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
      const itinerary = new Itinerary(world, backward ? items.reverse() : items);
      if (backward) it.toBack();
      for (world.settle(); backward ? it.hasPrevious() : it.hasNext(); world.settle()) {
        const item = itinerary.meet(jumpedItem(world, backward ? it.previous() : it.next()));
        if (item && isDoomed(item, value)) {
          it.remove();
          target.model.removeIf((other) => other === item);
        } else if (item && !world.isSet) {
          it.setValue((item[1] = value));
        }
      }
      itinerary.finish();
    },
  },
} satisfies Record<string, Action>;

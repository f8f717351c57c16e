// What the random programs do to sequences, each beside the same change to a plain array.
import type { SequenceSubject, TestedSequence } from "./sequence-subjects.ts";
import type { SequenceSlot, SequenceWorld } from "./sequence-world.ts";

export interface SequenceOperands extends SequenceSlot {
  readonly world: SequenceWorld;
  readonly target: SequenceSlot;
  /** May be `target` itself. */
  readonly source: SequenceSlot;
  readonly id: number;
  /** The item that `id` stands for. */
  readonly item: unknown;
  /** From 0 to the size. */
  readonly gap: number;
  /** So many items follow `gap`. */
  readonly run: number;
  /** Below the size, unless that is 0. */
  readonly index: number;
  readonly count: number;
}

export interface SequenceAction {
  /** How often it is picked, beside the others. 1 unless given. */
  readonly weight?: number;
  /** The member without which it is left out, or a test of the class. */
  readonly needs?: keyof TestedSequence | ((subject: SequenceSubject) => boolean);
  /** Whether it is left out on an empty container. */
  readonly needsItem?: boolean;
  run(operands: SequenceOperands): void;
}

const copies = (count: number, id: number): number[] => new Array<number>(count).fill(id);

function removeWhere(model: number[], unwanted: (id: number) => boolean): number {
  const before = model.length;
  model.splice(0, before, ...model.filter((id) => !unwanted(id)));
  return before - model.length;
}

/** Long enough for any purpose, and short enough that appending a list to itself cannot run away. */
const LONGEST = 40;

const ADDING: Record<string, SequenceAction> = {
  append: {
    weight: 4,
    run({ world, real, model, id, item, count }) {
      for (let left = count % 4; left >= 0; left--) {
        real.append(item);
        model.push(id);
        world.settle();
      }
    },
  },
  prepend: {
    weight: 3,
    needs: "prepend",
    run({ real, model, id, item }) {
      real.prepend(item);
      model.unshift(id);
    },
  },
  insertAtIndex: {
    needs: "indexOf",
    run({ real, model, id, item, gap }) {
      real.insert(gap, item);
      model.splice(gap, 0, id);
    },
  },
  insertAtIterator: {
    weight: 2,
    run({ world, real, model, id, item, gap }) {
      const added = real.insert(real.begin().plus(gap), item);
      model.splice(gap, 0, id);
      world.agree(real.constBegin().distanceTo(added), gap);
    },
  },
  insertCopies: {
    needs: "entry",
    run({ real, model, id, item, gap, count }) {
      real.insert(real.begin().plus(gap), count % 6, item);
      model.splice(gap, 0, ...copies(count % 6, id));
    },
  },
  appendOwnItem: {
    needsItem: true,
    run({ real, model }) {
      real.push_back(real.first());
      model.push(model[0]);
    },
  },
  appendList: {
    needs: "plus",
    run({ real, model, source }) {
      if (model.length > LONGEST) return;
      real.append(source.real);
      model.push(...source.model);
    },
  },
};

const REMOVING: Record<string, SequenceAction> = {
  popBack: {
    needsItem: true,
    run({ real, model }) {
      real.pop_back();
      model.pop();
    },
  },
  takeFirst: {
    weight: 3,
    needs: "takeFirst",
    needsItem: true,
    run: ({ world, real, model }) => world.agree(world.taken(real.takeFirst()), model.shift()),
  },
  takeAt: {
    needs: "takeAt",
    needsItem: true,
    run: ({ world, real, model, index }) =>
      world.agree(world.taken(real.takeAt(index)), model.splice(index, 1)[0]),
  },
  erase: {
    weight: 2,
    run({ world, real, model, gap, run }) {
      const first = real.begin().plus(gap);
      const next = run === 1 ? real.erase(first) : real.erase(first, first.plus(run));
      model.splice(gap, run);
      world.agree(real.constBegin().distanceTo(next), gap);
    },
  },
  removeAll: {
    needs: "removeAll",
    run: ({ world, real, model, id, item }) =>
      world.agree(
        real.removeAll(item),
        removeWhere(model, (held) => held === id),
      ),
  },
  removeOne: {
    needs: "removeOne",
    run({ world, real, model, id, item }) {
      const at = model.indexOf(id);
      if (at >= 0) model.splice(at, 1);
      world.agree(real.removeOne(item), at >= 0);
    },
  },
  removeIf: {
    needs: "removeIf",
    run({ world, real, model, id }) {
      const removed = real.removeIf((item) => world.items.idOf(item) < id);
      world.agree(
        removed,
        removeWhere(model, (held) => held < id),
      );
    },
  },
  clear: {
    run({ real, model }) {
      real.clear();
      model.length = 0;
    },
  },
};

const BY_INDEX: Record<string, SequenceAction> = {
  entry: {
    needs: "entry",
    needsItem: true,
    run({ world, real, model, id, item, index }) {
      const entry = real.entry(index);
      world.keep(entry);
      entry.value = item;
      model[index] = id;
    },
  },
  move: {
    needs: "swapItemsAt",
    needsItem: true,
    run({ real, model, index, count }) {
      real.move(index, count % model.length);
      model.splice(count % model.length, 0, ...model.splice(index, 1));
    },
  },
  swapItems: {
    needs: "swapItemsAt",
    needsItem: true,
    run({ real, model, index }) {
      real.swapItemsAt(0, index);
      [model[0], model[index]] = [model[index], model[0]];
    },
  },
  search: {
    needs: "indexOf",
    run({ world, real, model, id, item, gap }) {
      world.agree(real.indexOf(item, gap - 3), model.indexOf(id, gap - 3));
      world.agree(real.lastIndexOf(item, gap - 3), model.lastIndexOf(id, gap - 3));
      world.agree(world.taken(real.value(gap)), model[gap] ?? 0);
    },
  },
  resize: {
    needs: "resize",
    run({ real, model, count }) {
      real.resize(count);
      model.push(...copies(count, 0));
      model.length = count;
    },
  },
  fill: {
    needs: "fill",
    run({ real, target, id, item, count }) {
      real.fill(item, count);
      target.model = copies(count, id);
    },
  },
  reserve: { needs: "reserve", run: ({ real, count }) => real.reserve(count) },
  squeeze: { needs: "squeeze", run: ({ real }) => real.squeeze() },
};

const SHARING: Record<string, SequenceAction> = {
  copy: {
    weight: 3,
    run: ({ world, source, real, model }) => world.replace(source, real.copy(), [...model]),
  },
  assign: {
    run({ real, target, source }) {
      real.assign(source.real);
      target.model = [...source.model];
    },
  },
  assignMoved: {
    needs: "move",
    run({ real, target, source }) {
      real.assign(source.real.move());
      target.model = source.model.splice(0);
    },
  },
  swap: {
    needs: "swap",
    run({ real, target, source }) {
      real.swap(source.real);
      [target.model, source.model] = [source.model, target.model];
    },
  },
  plus: {
    needs: "plus",
    run({ world, real, model, source }) {
      if (source.model.length < LONGEST)
        world.replace(source, real.plus(source.real), [...model, ...source.model]);
    },
  },
  mid: {
    needs: "mid",
    run: ({ world, real, model, source, gap, count }) =>
      world.replace(source, real.mid(gap, count), model.slice(gap, gap + count)),
  },
  equals: {
    run: ({ world, real, model, source }) =>
      world.agree(real.equals(source.real), model.join() === source.model.join()),
  },
};

export const CHANGING_ACTIONS = { ...ADDING, ...REMOVING, ...BY_INDEX, ...SHARING };

// The random operations that go through iterators, algorithms and streams.
import * as algorithms from "../algorithms/index.ts";
import { qHeapSort } from "../algorithms/heap-sort.ts";
import { QDataStream } from "../streams/data-stream.ts";
import type { SequenceAction } from "./sequence-actions.ts";
import type { Place, SequenceSubject } from "./sequence-subjects.ts";

const isArray = ({ structure }: SequenceSubject): boolean => structure === "array";
const ascending = (a: number, b: number): number => a - b;

function sorting(sort: (first: Place, last: Place) => void, needs?: SequenceAction["needs"]): SequenceAction {
  return {
    needs,
    run({ real, model, gap }) {
      sort(real.begin().plus(gap >> 2), real.end());
      model.push(...model.splice(gap >> 2).sort(ascending));
    },
  };
}

export const WALKING_ACTIONS: Record<string, SequenceAction> = {
  keepIterators: {
    weight: 4,
    run({ world, real, gap }) {
      world.keep(real.constBegin().plus(gap));
      world.keep(real.constEnd());
    },
  },
  loopAndChange: {
    run({ world, real, model, id, item }) {
      const before = [...model];
      const seen: number[] = [];
      for (const held of real) {
        if (seen.push(world.items.idOf(held)) > 2) continue;
        real.push_back(item);
        model.push(id);
        world.settle();
      }
      world.agree(seen, before);
    },
  },
  walkBackward: {
    needs: "rbegin",
    run({ world, real, model }) {
      const seen: number[] = [];
      for (const at = real.rbegin(); !at.equals(real.rend()); at.next())
        seen.push(world.items.idOf(at.value()));
      world.agree(seen, model.toReversed());
    },
  },
  editJavaStyle: {
    needs: (subject) => subject.editor !== undefined,
    run({ world, real, model, id, item }) {
      const editor = world.subject.editor?.(real);
      for (let index = 0; editor?.hasNext(); world.settle()) {
        const held = world.items.idOf(editor.next());
        if (held === id) {
          editor.remove();
          model.splice(index, 1);
        } else if (held === id + 1) {
          editor.insert(item);
          model.splice(index + 1, 0, id);
          index += 2;
        } else index++;
      }
    },
  },
  qSort: sorting(algorithms.qSort, isArray),
  qStableSort: sorting(algorithms.qStableSort, isArray),
  qHeapSort: sorting(qHeapSort),
  qSortBackward: {
    needs: "indexOf",
    run({ real, model }) {
      algorithms.qSort(real.rbegin(), real.rend());
      model.sort(ascending).reverse();
    },
  },
  bounds: {
    needs: isArray,
    run({ world, real, model, id, item }) {
      algorithms.qSort(real);
      model.sort(ascending);
      const indexBy = (search: typeof algorithms.qLowerBound) =>
        real.constBegin().distanceTo(search(real, item));
      world.agree(indexBy(algorithms.qLowerBound), model.filter((held) => held < id).length);
      world.agree(indexBy(algorithms.qUpperBound), model.filter((held) => held <= id).length);
      world.agree(indexBy(algorithms.qBinaryFind), model.includes(id) ? model.indexOf(id) : model.length);
    },
  },
  scan: {
    run({ world, real, model, id, item }) {
      world.agree(algorithms.qCount(real, item), model.filter((held) => held === id).length);
      world.agree(real.constBegin().distanceTo(algorithms.qFind(real, item)), [...model, id].indexOf(id));
    },
  },
  qFill: {
    run({ real, model, id, item, gap, run }) {
      algorithms.qFill(real.begin().plus(gap), real.begin().plus(gap + run), item);
      model.fill(id, gap, gap + run);
    },
  },
  overlappingCopies: {
    run({ world, real, model, gap }) {
      algorithms.qCopy(real.begin().plus(gap), real.end(), real.begin());
      model.copyWithin(0, gap);
      world.settle();
      algorithms.qCopyBackward(real.begin(), real.begin().plus(gap), real.end());
      model.copyWithin(model.length - gap, 0, gap);
    },
  },
  stream: {
    run({ world, real, target, source }) {
      if (typeof world.items.type === "function") return;
      new QDataStream().write(source.real).read(real);
      target.model = [...source.model];
    },
  },
};

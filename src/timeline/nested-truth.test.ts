// The picture cannot lie about containers in containers: each level has its own items and its own refcount.
import fc from "fast-check";
import { expect, it } from "vitest";
import * as qt5 from "../../lib/qt5/index.ts";
import * as qt6 from "../../lib/qt6/index.ts";
import { blockInScene } from "../../lib/testing/sequence-scene.ts";
import { BLOCK, HANDLE, NESTED, NODE } from "../../lib/trace/cells.ts";
import { readList } from "../../lib/trace/list.ts";
import { recordLive } from "../testing/live.ts";

const { int, inspect } = qt6;
const row = qt6.QList.type(int);

const OUTERS = {
  "a Qt 5 hash": () => new qt5.QHash(int, row),
  "a Qt 6 hash": () => new qt6.QHash(int, row),
  "a map": () => new qt6.QMap(int, row),
  "a list": () => new qt6.QList(row, 4),
};

const ACTIONS = {
  append: (outer, _, key) => outer.entry(key).value.append(key),
  clearOne: (outer, _, key) => outer.entry(key).value.clear(),
  share: (outer, other, key) => {
    const value = other.value(3 - key);
    outer.entry(key).value = value;
    value.dispose();
  },
  remove: (outer, _, key) => {
    outer.remove(key);
    if (outer instanceof qt6.QList) outer.resize(4);
  },
  assign: (outer, other) => outer.assign(other),
};

const byText = (rows) => rows.map((each) => JSON.stringify(each)).sort();

function liveRows(outer) {
  const deep = inspect(outer, { deep: true });
  const ofTree = (tree) => (tree ? [...ofTree(tree[3]), tree[2], ...ofTree(tree[4])] : []);
  const rows =
    deep.items ?? deep.buckets?.flatMap(([, items]) => items.map(([, value]) => value)) ?? ofTree(deep.tree);
  return byText(rows.map(({ ref, items }) => [ref, items.map(String)]));
}

function drawnRows(scene, outer) {
  const block = scene.read(outer + HANDLE.block);
  const handles = (block ? readList(scene, block + BLOCK.nested, 100) : []).map((record) =>
    scene.read(record + NESTED.handle),
  );
  return byText(
    handles.map((handle) => {
      expect([
        scene.read(handle + HANDLE.holder),
        scene.read(scene.read(handle + HANDLE.holderNode) + NODE.alive),
      ]).toEqual([block, 1]);
      const { ref, nodes } = blockInScene(scene, scene.read(handle + HANDLE.block));
      return [ref, nodes.map((node) => scene.textAt(node + NODE.value))];
    }),
  );
}

it.each(Object.entries(OUTERS))("lists in %s are drawn as they are, forward and back", (_, make) => {
  const call = fc.tuple(fc.constantFrom(...Object.keys(ACTIONS)), fc.nat(1), fc.nat(3));
  const property = fc.property(fc.array(call, { minLength: 20, maxLength: 40 }), (calls) =>
    recordLive((latest) => {
      const [outers, playhead] = [[make(), make()], latest()];
      const expectScene = ({ position, truth }) => {
        playhead.seek(position);
        expect(outers.map((outer) => drawnRows(playhead.scene, outer.sceneAddress()))).toEqual(truth);
      };
      const seen = calls.map(([name, which, key]) => {
        ACTIONS[name](outers[which], outers[1 - which], key);
        return { position: latest().position, truth: outers.map(liveRows) };
      });
      [...seen, ...seen.toReversed()].forEach(expectScene);
    }),
  );
  fc.assert(property, { seed: 1, numRuns: 15 });
});

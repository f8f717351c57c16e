// The rules of each structure, checked on what `inspect` shows. Hashes are taken with the present global seed.
import assert from "node:assert/strict";
import { inspect } from "../containers/inspect.ts";
import type { TypeSpec } from "../elements/element-type.ts";
import { qGlobalQHashSeed } from "../hashing/seed.ts";
import { qHash as qHash32 } from "../qt5/index.ts";
import { qHash as qHash64, type QMap } from "../qt6/index.ts";
import type { TreeLayout } from "../structures/tree/red-black-tree.ts";
import { keyLess } from "./keys.ts";
import type { Subject, Tested } from "./subject.ts";

type Layout = Pick<Subject, "structure" | "bidirectional" | "itemsOf" | "checkLayout">;
type Tree = TreeLayout<unknown, unknown>;

const PRIMES = [0, 17, 37, 67, 131, 257, 521, 1031];
const POWERS_OF_TWO = [0, 128, 256, 512, 1024];

const itemsInBuckets = (container: Tested) => inspect(container).buckets.flatMap(([, items]) => items);

export const CHAINS: Layout = {
  structure: "chains",
  bidirectional: true,
  itemsOf: itemsInBuckets,
  checkLayout(container: Tested, keyType: TypeSpec<unknown>) {
    const { bucketCount, buckets, capacity } = inspect(container);
    assert.ok(PRIMES.includes(bucketCount), `${bucketCount} buckets`);
    assert.equal(capacity, bucketCount);
    for (const [index, items] of buckets) {
      for (const [key] of items) assert.equal(qHash32(key, qGlobalQHashSeed(), keyType) % bucketCount, index);
    }
  },
};

export const SPANS: Layout = {
  structure: "spans",
  bidirectional: false,
  itemsOf: itemsInBuckets,
  checkLayout(container: Tested, keyType: TypeSpec<unknown>) {
    const { bucketCount, buckets, capacity } = inspect(container);
    assert.ok(POWERS_OF_TWO.includes(bucketCount), `${bucketCount} buckets`);
    assert.equal(capacity, bucketCount / 2);
    assert.ok(buckets.length <= capacity, "more than half full");
    const used = new Set(buckets.map(([index]) => index));
    for (const [index, [[key]]] of buckets) {
      const home = Number(qHash64(key, qGlobalQHashSeed(), keyType) % BigInt(bucketCount));
      for (let probed = home; probed !== index; probed = (probed + 1) % bucketCount) {
        if (!used.has(probed)) assert.fail(`a gap at ${probed} hides the key in bucket ${index}`);
      }
    }
  },
};

export function treeOf(map: object): Tree {
  return inspect(map as QMap<unknown, unknown>).tree;
}

function inOrder(tree: Tree, items: unknown[][] = []): unknown[][] {
  if (!tree) return items;
  const [, key, value, left, right] = tree;
  inOrder(left, items).push([key, value]);
  return inOrder(right, items);
}

function blackHeight(tree: Tree, mayBeRed: boolean): number {
  if (!tree) return 0;
  const [colour, , , left, right] = tree;
  assert.ok(colour === "b" || mayBeRed, "a red root, or a red child of a red node");
  const height = blackHeight(left, colour === "b");
  assert.equal(blackHeight(right, colour === "b"), height, "black heights differ");
  return height + Number(colour === "b");
}

/** The rules that hold whatever the keys' comparison says. */
export function checkBalance(map: object): void {
  blackHeight(treeOf(map), false);
}

export const TREE: Layout = {
  structure: "tree",
  bidirectional: true,
  itemsOf: (map) => inOrder(treeOf(map)),
  checkLayout(map: Tested) {
    const tree = treeOf(map);
    blackHeight(tree, false);
    const keys = inOrder(tree).map(([key]) => key);
    assert.ok(!keys.some((key, index) => index > 0 && keyLess(key, keys[index - 1])), "keys out of order");
  },
};

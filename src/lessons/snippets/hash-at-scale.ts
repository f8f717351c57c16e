// @title Can one hash spoil 100,000 keys?
// @intro Two tables of one size get the same
//   keys. Each square is a bucket, coloured by
//   the length of its chain. Zoom in on either
//   map, and compare them in the Cost tab.
// @try Let the bad hash keep five digits.
import {
  HashTable,
} from "bucketscope/textbook";

const size = 131_071;
const good = new HashTable({
  size,
  hash: (key: number) => key,
});
// This hash keeps only the last four digits.
const bad = new HashTable({
  size,
  hash: (key: number) => key % 10_000,
});

while (good.size() < 100_000) {
  const key = Math.floor(Math.random() * 1e9);
  good.insert(key);
  bad.insert(key);
}

// Most chains here hold one key or two.
// @stop
console.log(good.contains(1_234_567));

// Here all keys crowd into 10,000 buckets,
// so a miss walks about ten nodes.
// @stop
console.log(bad.contains(1_234_567));

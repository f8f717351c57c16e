// @title Why is the eighteenth key so costly?
// @intro Chains stay short only while there are
//   enough buckets. With as many keys as
//   buckets, Qt 5 takes a prime about twice as
//   large, and links every node anew.
// @try Call seen.reserve(18) before the loops.
//   Is there still a rehash?
import { QSet, int } from "bucketscope/qt5";

// An int is its own hash.
const seen = new QSet(int);
// @fold Seventeen keys
for (const key of [5, 15, 19, 25, 27, 29]) {
  seen.insert(key);
  seen.insert(key + 50);
}
for (const key of [35, 39, 45, 49, 95]) {
  seen.insert(key);
}
// @endfold

// 17 keys fill 17 buckets. One more,
// and the table has to grow.
// @stop
seen.insert(60);

// The same keys, in 37 buckets.
// @stop
console.log(seen.capacity(), "buckets");

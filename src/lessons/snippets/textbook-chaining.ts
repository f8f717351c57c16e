// @title Where do two keys with one hash go?
// @intro With chaining, each bucket holds a
//   linked list. Keys that collide share it,
//   and a search walks along that list only.
// @try Set chainAt to "tail". Which search
//   gets shorter, and which longer?
// @fold Imports
import {
  HashTable,
} from "bucketscope/textbook";
// @endfold

const table = new HashTable({
  size: 11,
  hash: (key) => key,
  chainAt: "head",
});
table.insert(10);
table.insert(22);
table.insert(31);
table.insert(4);

// @stop
// 15 mod 11 is 4, and 4 is there already.
table.insert(15);
table.insert(28);
table.insert(17);
table.insert(88);

// @stop
// A third key for bucket 4.
table.insert(59);

// @stop
// The oldest key is last in its chain.
console.log(table.contains(4));

// @stop
// The chain closes over the gap.
table.remove(15);

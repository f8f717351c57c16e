// @title How full should a table get?
// @intro The load is keys divided by slots.
//   As it nears 1, searches get long. A table
//   with a maxLoad moves to a larger array
//   first, and pays for that with a rehash.
// @try Set maxLoad to 0.5, and then to 1.
//   When does the second table grow?

import { HashTable } from "bucketscope/textbook";

const fixed = new HashTable({
  size: 7,
  hash: (key) => key,
  collisions: "linear",
});
const growing = new HashTable({
  size: 7,
  hash: (key) => key,
  collisions: "linear",
  maxLoad: 0.75,
});
for (const key of [8, 15, 3, 23, 12]) {
  fixed.insert(key);
  growing.insert(key);
}

// @stop
// Six keys in seven slots: one long cluster.
fixed.insert(30);

// @stop
// 6 / 7 is above 0.75, so this table grows.
growing.insert(30);

// @stop
// A miss walks round the crowded table.
console.log(fixed.contains(36));

// @stop
// The same miss, at less than half the load.
console.log(growing.contains(36));

// @title How full should a table get?
// @intro The load is keys divided by slots.
//   As it nears 1, searches get long. A table
//   with a maxLoad moves to a larger array
//   first, and pays for that with a rehash.
// @try Set maxLoad to 0.5, and then to 1.
//   When does the second table grow?
// @fold Imports
import {
  HashTable,
} from "bucketscope/textbook";
// @endfold

const fixed = new HashTable({
  size: 5,
  hash: (key) => key,
  collisions: "linear",
});
const growing = new HashTable({
  size: 5,
  hash: (key) => key,
  collisions: "linear",
  maxLoad: 0.75,
});
for (const key of [6, 11, 3]) {
  fixed.insert(key);
  growing.insert(key);
}

// @stop
// Four keys in five slots make one cluster.
fixed.insert(16);

// @stop
// 4 / 5 is above 0.75, so this table grows.
growing.insert(16);

// @stop
// A miss walks round the crowded table.
console.log(fixed.contains(21));

// @stop
// The same miss, at less than half the load.
console.log(growing.contains(21));

// @title Can a key jump over a cluster?
// @intro Quadratic probing makes each jump
//   longer than the last: here probe i lands
//   i + 3i² slots from home. Keys with one
//   home still follow one path, and that path
//   may leave slots out.
// @try Insert 33 at the end. Two slots are
//   free: does it reach either?
// @fold Imports
import {
  HashTable,
} from "bucketscope/textbook";
// @endfold

const table = new HashTable({
  size: 11,
  hash: (key) => key,
  collisions: "quadratic",
  c1: 1,
  c2: 3,
});
table.insert(10);
table.insert(22);
table.insert(31);
table.insert(4);

// @stop
// Slot 4 is taken. The first jump is 1 + 3.
table.insert(15);
table.insert(28);

// @stop
// The second jump is longer, and wraps round.
table.insert(17);

// @stop
// 88 comes back to slots that it has tried.
table.insert(88);

// @stop
// 59 has the home of 15, and so its path.
table.insert(59);
console.log(table.keys());

// @title What if the slot is taken?
// @intro Linear probing tries the next slot,
//   then the next, until one is empty. Full
//   slots run together into clusters, and a
//   long cluster catches ever more keys.
// @try Insert 26 at the end. Count its probes
//   before you run it.
// @fold Imports
import {
  HashTable,
} from "bucketscope/textbook";
// @endfold

const table = new HashTable({
  size: 11,
  hash: (key) => key,
  collisions: "linear",
});
table.insert(10);
table.insert(22);
table.insert(31);
table.insert(4);

// @stop
// 15 mod 11 is 4, and that slot is taken.
table.insert(15);
table.insert(28);
table.insert(17);
table.insert(88);

// @stop
// 59 has to cross the whole cluster.
table.insert(59);

// @stop
// A miss ends only at an empty slot.
console.log(table.contains(20));

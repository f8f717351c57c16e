// @title Can each key have a path of its own?
// @intro Double hashing gets the length of the
//   jump from a second hash function. Two keys
//   with one home then part ways at once, so
//   clusters hardly form.
// @try Make the size 12 and insert more keys.
//   Why should the size be a prime?
// @fold Imports
import {
  HashTable,
} from "bucketscope/textbook";
// @endfold

const table = new HashTable({
  size: 11,
  hash: (key) => key,
  collisions: "double",
  step: (key) => 1 + (key % 10),
});
table.insert(10);
table.insert(22);
table.insert(31);
table.insert(4);

// @stop
// Slot 4 is taken, and the step of 15 is 6.
table.insert(15);
table.insert(28);
table.insert(17);

// @stop
// 88 collides with 22, and jumps by 9.
table.insert(88);

// @stop
// 59 has the home of 15, but another step.
table.insert(59);
console.log(table.keys());

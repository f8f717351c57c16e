// @title Why can't a slot just be emptied?
// @intro A search stops at an empty slot, so a
//   gap would hide the keys beyond it. A
//   removal leaves a tombstone instead, drawn
//   as DEL: searches pass it, and a new key
//   may take its place.
// @try Remove every key, then look for 31.
//   How many probes does an empty table take?
// @fold Imports
import {
  HashTable,
} from "bucketscope/textbook";
// @endfold

const table = new HashTable({
  size: 7,
  hash: (key) => key,
  collisions: "linear",
});
for (const key of [3, 10, 17, 24]) {
  table.insert(key);
}

// @stop
// 17 and 24 once probed past this slot.
table.remove(10);

// @stop
// The tombstone keeps the way to 17 open.
console.log(table.contains(17));

// @stop
// 31 might lie further on. Only an empty
// slot shows that the tombstone may be used.
table.insert(31);
table.remove(3);
table.remove(17);

// @stop
// A rehash leaves the tombstones behind.
table.rehash(7);

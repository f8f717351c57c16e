// @title How does Pascal keep many values?
// @intro TMultiHash chains its keys in 193
//   buckets, and gives each key a linked list
//   of values. Nothing is shared: search()
//   hands out the list itself.
// @try Insert the key 389. Which chain does it
//   join?
// @fold Imports
import {
  TMultiHash,
  hashInteger,
  int,
} from "bucketscope/pascal";
// @endfold

const bus = new TMultiHash(
  int,
  int,
  hashInteger,
);
bus.insert(3, 70);
bus.insert(9, 12);

// A known key gets no new entry:
// the value joins its TList.
// @stop
bus.insert(3, 40);

// 196 mod 193 is 3 too. A new key
// goes to the head of the chain.
// @stop
bus.insert(196, 8);

// This is the key's own list, no copy.
// @stop
const list = bus.search(3);
list.append(55);
list.sort();
console.log(list);

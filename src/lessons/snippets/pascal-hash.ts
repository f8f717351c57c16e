import {
  TMultiHash,
  hashInteger,
  int,
} from "bucketscope/pascal";

const bus = new TMultiHash(int, int, hashInteger);
bus.insert(3, 70);
bus.insert(9, 12);

// A known key gets no new entry:
// the value joins its TList.
bus.insert(3, 40);

// 196 mod 193 is 3 too. A new key
// goes to the head of the chain.
bus.insert(196, 8);

// This is the key's own list, no copy.
const list = bus.search(3);
list.append(55);
list.sort();
console.log(list);

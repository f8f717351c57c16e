import {
  TMultiArray,
  TMultiHash,
  int,
  hashInteger,
} from "bucketscope/pascal";

const h = new TMultiHash(int, int, hashInteger);
h.insert(3, 70);
h.insert(5, 12);

// A known key gets no new entry:
// the value joins its list.
h.insert(3, 40);

// 196 mod 193 is 3 too. A new key
// goes to the head of the chain.
h.insert(196, 8);

// This is the key's own list, no copy.
const list = h.search(3);
list.append(55);
list.sort();

// A length only reserves: here 2 rows.
const rows = new TMultiArray(int, 2);
rows.append(2);
rows.append(4);
rows.value(1).append(9);

// Each row grows by itself.
const row = rows.value(0);
for (const n of [6, 2, 4]) row.append(n);
row.sort();

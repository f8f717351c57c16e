// @title How long does a reference live?
// @intro A Qt 6 hash keeps its items in the
//   table, so adding or removing one key can
//   move another. In Qt 5 each item has a node
//   that stays where it is.
// @try Import from bucketscope/qt5. The same
//   reference now lives.

import { QHash, int } from "bucketscope/qt6";

const votes = new QHash(int, int);
votes.reserve(65);

// Both keys want bucket 127, the last of its
// span. 531 has to go on into the next span.
votes.insert(199, 10);
votes.insert(531, 20);
const kept = votes.entry(531);

// Removing 199 shifts 531 back, into the
// other span's memory.
// @stop
votes.remove(199);

try {
  // The mistake: kept still holds the
  // item's old address.
  // @stop
  kept.value += 1;
} catch (error) {
  console.log(error);
}

// The cure: look the key up again.
// @stop
votes.entry(531).value += 1;
console.log(votes);

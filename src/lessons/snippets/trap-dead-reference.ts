// @title How long does a reference live?
// @intro A Qt 6 hash keeps its items in the
//   table, so a change to other keys can move
//   them. In Qt 5 each has a node that stays
//   where it is.
// @try Import from bucketscope/qt5. The same
//   reference now lives.

import { QHash, int } from "bucketscope/qt6";

const votes = new QHash(int, int);
votes.insert(1, 10);
votes.insert(2, 20);
const first = votes.entry(1);

// Making room rehashes, as the insertion
// of a 65th key would. Every item moves.
// @stop
votes.reserve(65);

try {
  // The mistake: first still holds the
  // item's old address.
  // @stop
  first.value += 1;
} catch (error) {
  console.log(error);
}

// The cure: look the key up again.
// @stop
votes.entry(1).value += 1;
console.log(votes);

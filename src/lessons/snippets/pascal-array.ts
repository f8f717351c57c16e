// @title Can each row have its own length?
// @intro A TMultiArray is an array of arrays.
//   Each row has an allocation of its own, and
//   doubles it when it is full, whatever the
//   other rows hold.
// @try Give the first row a length of 3. Does
//   it still have to grow?
// @fold Imports
import {
  TMultiArray,
  int,
} from "bucketscope/pascal";
// @endfold

// A length only reserves: here 3 rows.
const rows = new TMultiArray(int, 3);
// Each call adds an empty row, with room
// for so many items.
rows.append(2);
rows.append(4);
rows.append(2);
rows.value(1).append(9);

// Each row is a TArrayList,
// and grows by itself.
// @stop
const row = rows.value(0);
for (const n of [6, 2, 4]) row.append(n);

// Sorting one row leaves the others alone.
// @stop
row.sort();
console.log(rows);

import { TMultiArray, int } from "bucketscope/pascal";

// A length only reserves: here 3 rows.
const rows = new TMultiArray(int, 3);
rows.append(2);
rows.append(4);
rows.append(2);
rows.value(1).append(9);

// Each row is a TArrayList,
// and grows by itself.
const row = rows.value(0);
for (const n of [6, 2, 4]) row.append(n);
row.sort();
console.log(rows);

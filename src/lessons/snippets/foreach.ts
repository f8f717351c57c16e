import { QList, int } from "bucketscope/qt6";

const list = QList.from([1, 2, 3], int);

// Like foreach, the loop walks a copy.
for (const n of list) {
  // So the first change detaches, and the
  // loop never sees the new items.
  list.append(n * 10);
}
console.log(list);

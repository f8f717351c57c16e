// @title May a loop change its own list?
// @intro Qt's foreach walks a copy, and so does
//   for...of here. The copy is free until the
//   body writes to the list. Then the list
//   detaches, and the loop keeps the old items.
// @try Print n in place of appending. Is
//   anything copied?
import { QList, int } from "bucketscope/qt6";

const list = QList.from([1, 2, 3], int);

// Like foreach, the loop walks a copy.
// @stop
for (const n of list) {
  // So the first change detaches, and the
  // loop never sees the new items.
  // @stop
  list.append(n * 10);
}
console.log(list);

// @title How did the backup change?
// @intro An iterator points into the block,
//   not at the container. A copy taken later
//   shares that block, and a write through
//   the iterator reaches both.
// @try Move the copy() above the first
//   begin().

import { QList, int } from "bucketscope/qt6";

const list = QList.from([1, 2, 3], int);
const early = list.begin();
const backup = list.copy();

// The mistake: early is older than the
// copy, and cannot detach.
// @stop
early.setValue(99);
console.log(list, backup);

// The cure: take the iterator after the
// copy. Now begin() detaches first.
// @stop
const late = list.begin();
late.setValue(5);
console.log(list, backup);

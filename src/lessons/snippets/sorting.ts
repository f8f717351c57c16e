// @title Why sort before searching?
// @intro qSort is a quicksort: it divides the
//   items around a pivot, and then sorts each
//   part. After that, a binary search halves
//   what is left with each comparison.
// @try Search for 9, and then for 80. Does
//   either take more than four comparisons?
// @fold Imports
import {
  QList,
  int,
  qBinaryFind,
  qSort,
} from "bucketscope/qt6";
// @endfold

const ages = QList.from(
  [52, 17, 80, 34, 9, 61, 45, 28],
  int,
);

// Quicksort divides the items around a pivot.
// @stop
qSort(ages);

// In a sorted list, each comparison
// rules out half of what is left.
// @stop
const found = qBinaryFind(ages, 61);
console.log(found.value());

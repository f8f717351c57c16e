import {
  QList,
  int,
  qBinaryFind,
  qSort,
} from "bucketscope/qt6";

const ages = QList.from(
  [52, 17, 80, 34, 9, 61, 45, 28],
  int,
);

// Quicksort divides the items around a pivot.
qSort(ages);

// In a sorted list, each comparison
// rules out half of what is left.
const found = qBinaryFind(ages, 61);
console.log(found.value());

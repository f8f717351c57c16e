import {
  QList,
  QMutableListIterator,
  int,
} from "bucketscope/qt6";

const list = QList.from([3, 8, 5, 6], int);

// An STL iterator points at an item, and
// the end lies one past the last.
{
  const it = list.constBegin();
  const stop = list.constEnd();
  for (; !it.equals(stop); it.next()) {
    console.log(it.value());
  }
}

// A Java-style one stands between items,
// and next() jumps over one.
const java = new QMutableListIterator(list);
while (java.hasNext()) {
  if (java.next() % 2 === 0) java.remove();
}
console.log(list);

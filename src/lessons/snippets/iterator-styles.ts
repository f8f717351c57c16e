// @title Where does an iterator stand?
// @intro Qt has two styles. An STL iterator
//   points at an item, and ends one past the
//   last. A Java-style one stands between
//   items, and can remove as it goes.
// @try Remove the odd numbers instead. Which
//   item does remove() take, the one behind the
//   bar or ahead?
// @fold Imports
import {
  QList,
  QMutableListIterator,
  int,
} from "bucketscope/qt6";
// @endfold

const list = QList.from([3, 8, 5, 6], int);

// An STL iterator points at an item, and
// the end lies one past the last.
{
  const it = list.constBegin();
  const stop = list.constEnd();

  // Walk until it meets stop.
  // @stop
  for (; !it.equals(stop); it.next()) {
    console.log(it.value());
  }
}

// A Java-style one stands between items,
// and next() jumps over one.
const java = new QMutableListIterator(list);

// Remove each even number on the way.
// @stop
while (java.hasNext()) {
  if (java.next() % 2 === 0) java.remove();
}
console.log(list);

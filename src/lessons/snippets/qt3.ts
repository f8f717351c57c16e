// @title What did Qt 3 do differently?
// @intro Qt 3's value containers were shared
//   already, but built otherwise. Its stack is
//   a linked list, its vector grows by half,
//   and its sort is a heap sort.
// @try Append 4 and 5 to the vector too. Which
//   of them makes it grow?
// @fold Imports
import {
  QValueList,
  QValueStack,
  QValueVector,
  int,
  qHeapSort,
} from "bucketscope/qt3";
// @endfold

{
  // Qt 3's stack is a linked list.
  using stack = new QValueStack(int);
  stack.push(1);

  // Each push links in a node.
  // @stop
  stack.push(2);
  console.log(stack.pop());
}
{
  // Its vector grows by half: 1, 2, 4, 7.
  using vector = new QValueVector(int);

  // Each append has to allocate.
  // @stop
  for (const n of [1, 2, 3]) vector.append(n);
}

// Its sort works on a list too, since it
// keeps the items in a heap of its own.
const items = [5, 2, 8, 1, 6];
const list = QValueList.from(items, int);

// The smallest item rises to the top.
// @stop
qHeapSort(list);
console.log(list);

import {
  QValueList,
  QValueStack,
  QValueVector,
  int,
  qHeapSort,
} from "bucketscope/qt3";

{
  // Qt 3's stack is a linked list.
  using stack = new QValueStack(int);
  stack.push(1);
  stack.push(2);
  console.log(stack.pop());
}
{
  // Its vector grows by half: 1, 2, 4, 7.
  using vector = new QValueVector(int);
  for (const n of [1, 2, 3]) vector.append(n);
}

// Its sort works on a list too, since it
// keeps the items in a heap of its own.
const list = QValueList.from([5, 2, 8, 1, 6], int);
qHeapSort(list);
console.log(list);

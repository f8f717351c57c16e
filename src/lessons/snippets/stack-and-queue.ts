// @title Who is first out: newest or oldest?
// @intro A stack and a queue are both a QList.
//   The stack takes from the back. The queue
//   takes from the front, and moves its start
//   in place of its items.
// @try Dequeue only once. Where does the queue
//   find room for the last two jobs?
// @fold Imports
import {
  QQueue,
  QStack,
  QString,
} from "bucketscope/qt6";
// @endfold

const stack = new QStack(QString);
const queue = new QQueue(QString);
for (const job of ["wash", "dry", "fold"]) {
  stack.push(job);
  queue.enqueue(job);
}

// A stack gives back the newest item.
// @stop
console.log(stack.pop());

// A queue gives back the oldest, and then
// starts one slot later.
// @stop
console.log(queue.dequeue());
console.log(queue.dequeue());

// Both are a QList underneath.
// @stop
stack.push("iron");
queue.enqueue("iron");
queue.enqueue("wear");
console.log(stack.top(), queue.head());

import { QQueue, QStack, QString } from "bucketscope/qt6";

const stack = new QStack(QString);
const queue = new QQueue(QString);
for (const job of ["wash", "dry", "fold"]) {
  stack.push(job);
  queue.enqueue(job);
}

// A stack gives back the newest item.
console.log(stack.pop());

// A queue gives back the oldest, and then
// starts one slot later.
console.log(queue.dequeue());
console.log(queue.dequeue());

// Both are a QList underneath.
stack.push("iron");
queue.enqueue("iron");
queue.enqueue("wear");
console.log(stack.top(), queue.head());

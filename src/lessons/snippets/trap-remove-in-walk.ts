// @title Can I remove items while I walk?
// @intro Removing an item kills the iterator
//   that points at it. erase() returns a live
//   one at the next item, so go on with that.
// @try Walk with for...of, and call
//   removeOne() inside. Why is that safe?

import { QLinkedList } from "bucketscope/qt5";
import { int } from "bucketscope/qt5";

const list = QLinkedList.from([1, 2, 4], int);

let it = list.begin();
try {
  for (; !it.equals(list.end()); it.next()) {
    if (it.value() % 2 === 0) {
      // The mistake: next() will need the
      // node that this frees.
      // @stop
      list.erase(it);
    }
  }
} catch (error) {
  console.log(error);
}

it = list.begin();
while (!it.equals(list.end())) {
  if (it.value() % 2 === 0) {
    // The cure: go on from what erase()
    // returns, without a next().
    // @stop
    it = list.erase(it);
  } else {
    it.next();
  }
}
console.log(list);

// @title Array or linked list?
// @intro An array finds any index at once, but
//   has to shift items to make room. A linked
//   list makes room by setting links, but has
//   to walk to the place.
// @try Insert into the array at 4 in place of
//   1. How many items shift?
// @fold Imports
import {
  QLinkedList,
  QVector,
  int,
} from "bucketscope/qt5";
// @endfold

const items = [10, 20, 30, 40];
const array = QVector.from(items, int);
const list = QLinkedList.from(items, int);
// @note With room, so that it need not grow.
array.reserve(6);

// An array shifts all that comes after.
// @stop
array.insert(1, 15);

// A list sets four links, however long it is.
const it = list.begin();
it.next();

// The iterator is at the place already.
// @stop
list.insert(it, 15);

// But an array finds an index at once,
// where a list has to walk.
// @stop
console.log(array.at(4));
it.advance(2);
console.log(it.value());

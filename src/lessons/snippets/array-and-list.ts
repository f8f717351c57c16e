import { QLinkedList, QVector, int } from "bucketscope/qt5";

const items = [10, 20, 30, 40];
const array = QVector.from(items, int);
const list = QLinkedList.from(items, int);
array.reserve(6);

// An array shifts all that comes after.
array.insert(1, 15);

// A list sets four links, however long it is.
const it = list.begin();
it.next();
list.insert(it, 15);

// But an array finds an index at once,
// where a list has to walk.
console.log(array.at(4));
it.advance(2);
console.log(it.value());

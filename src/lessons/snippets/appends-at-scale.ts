// @title What do 100,000 appends really cost?
// @intro Open the Cost tab. A few appends move
//   tens of thousands of items, and yet the
//   mean stays below three, however long the
//   list gets.
// @try Call reserve(100_000) first.
import { QList, int } from "bucketscope/qt6";

const list = new QList(int);
for (let n = 0; n < 65_532; n++) list.append(7);

// All 65,532 slots are in use. Step into
// this append, and press Sweep.
// @stop
list.append(8);

// That has paid for all the rest.
// @stop
for (let n = list.size(); n < 100_000; n++) {
  list.append(9);
}

// @stop
console.log(list.size(), list.capacity());

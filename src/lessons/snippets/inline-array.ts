// @title Can an array do without the heap?
// @intro A QVarLengthArray has a few slots
//   inside the object itself. While the items
//   fit there it allocates nothing. Beyond that
//   it moves to the heap.
// @try Give it 8 slots in place of 4. Does it
//   ever allocate?
// @fold Imports
import {
  QVarLengthArray,
  int,
} from "bucketscope/qt6";
// @endfold

// Four slots lie inside the object itself.
const digits = new QVarLengthArray(int, 4);
for (const digit of [3, 1, 4, 1]) {
  digits.append(digit);
}

// The fifth item needs the heap.
// @stop
digits.append(5);

// With fewer again, it can come home.
digits.resize(3);

// squeeze() gives the heap's slots back.
// @stop
digits.squeeze();
console.log(digits.capacity());

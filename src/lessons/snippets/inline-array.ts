import { QVarLengthArray, int } from "bucketscope/qt6";

// Four slots lie inside the object itself.
const digits = new QVarLengthArray(int, 4);
for (const digit of [3, 1, 4, 1]) {
  digits.append(digit);
}

// The fifth item needs the heap.
digits.append(5);

// With fewer again, it can come home.
digits.resize(3);
digits.squeeze();
console.log(digits.capacity());

// @title How do I find the next key up?
// @intro A map keeps its keys in order, so it
//   can answer what a hash cannot. lowerBound
//   finds the first key that is not less,
//   upperBound the first that is greater.
// @try Ask for lowerBound(9). Which of the
//   three trains at 9 is it?
// @fold Imports
import {
  QMultiMap,
  QString,
  int,
} from "bucketscope/qt6";
// @endfold

const trains = new QMultiMap(int, QString);
// @fold Six trains
trains.insert(9, "Bern");
trains.insert(7, "Oslo");
trains.insert(11, "Rome");
trains.insert(9, "Graz");
trains.insert(9, "Lyon");
trains.insert(14, "Riga");
// @endfold

// The first train at 10 or later.
// @stop
const next = trains.lowerBound(10);

// None leaves after 14: this is the end.
// @stop
const late = trains.upperBound(14);
console.log(next.value(), next.equals(late));

// All trains at 9 lie between two bounds.
// @stop
const [it, stop] = trains.equal_range(9);
for (; !it.equals(stop); it.next()) {
  console.log(it.value());
}

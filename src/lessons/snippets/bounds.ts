import { QMultiMap, QString, int } from "bucketscope/qt6";

const trains = new QMultiMap(int, QString);
trains.insert(9, "Bern");
trains.insert(7, "Oslo");
trains.insert(11, "Rome");
trains.insert(9, "Graz");
trains.insert(9, "Lyon");
trains.insert(14, "Riga");

// The first train at 10 or later.
const next = trains.lowerBound(10);

// None leaves after 14: this is the end.
const late = trains.upperBound(14);
console.log(next.value(), next.equals(late));

// All trains at 9 lie between two bounds.
const [it, stop] = trains.equal_range(9);
for (; !it.equals(stop); it.next()) {
  console.log(it.value());
}

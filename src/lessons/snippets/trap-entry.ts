// @title Can reading a map change it?
// @intro entry() is C++'s operator[]. It must
//   return a reference, so it inserts a key
//   that is missing, even if you only read.
// @try Ask entry() for "oak". Why is there
//   no note then?

import { QMap } from "bucketscope/qt6";
import { QString, int } from "bucketscope/qt6";

const stock = new QMap(QString, int);
stock.insert("oak", 12);
stock.insert("elm", 7);

// The mistake: this only means to look.
// @stop
if (stock.entry("yew").value > 0) {
  console.log("We have yew.");
}
console.log(stock.size());

// The cure: value() gives the default,
// and inserts nothing.
// @stop
if (stock.value("ash") > 0) {
  console.log("We have ash.");
}
console.log(stock.size());

// @title Can sorted keys unbalance a tree?
// @intro A QMap is a red-black tree. No red
//   node may have a red child, and every path
//   down has as many black nodes. Recolouring
//   and rotating keep that true.
// @try Add the keys 9 and 10. Which of them
//   needs a rotation?
// @fold Imports
import {
  QMap,
  QString,
  int,
} from "bucketscope/qt6";
// @endfold

const days = new QMap(int, QString);
days.insert(1, "Mon");
days.insert(2, "Tue");

// Each key is the largest so far. A plain
// search tree would grow into one long line.
// @stop
days.insert(3, "Wed");

// Sometimes recolouring is enough.
// @stop
days.insert(4, "Thu");
days.insert(5, "Fri");
days.insert(6, "Sat");
days.insert(7, "Sun");

// This repair climbs up to the root.
// @stop
days.insert(8, "Mon");

// Rotations have kept the way down short.
// @stop
console.log(days.value(8));

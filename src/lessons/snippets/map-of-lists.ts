// @title How deep does a detach copy?
// @intro The values of this map are lists, and
//   each is shared by itself. A detach copies
//   the map's nodes, but a list in them is
//   copied only when it is written to.
// @try Append to Ada's list as well. Does the
//   map detach a second time?
// @fold Imports
import {
  QList,
  QMap,
  QString,
  int,
} from "bucketscope/qt6";
// @endfold

const marks = new QMap(
  QString,
  QList.type(int),
);
marks.entry("Ada").value.append(71);
marks.entry("Ada").value.append(95);
marks.entry("Max").value.append(64);

// The copy shares the map, lists and all.
// @stop
using backup = marks.copy();

// The map detaches, but copies only pointers
// to its lists. Then Max's list detaches
// in turn, and Ada's stays shared.
// @stop
marks.entry("Max").value.append(80);

// Three lists now serve four entries.
// @stop
console.log(marks, backup);

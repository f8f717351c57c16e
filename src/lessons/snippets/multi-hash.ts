// @title Can one key have several values?
// @intro A QMultiHash never replaces a value.
//   In Qt 5 each insert adds a node, and the
//   nodes of one key stand together in their
//   chain, newest first.
// @try Remove ("Ada", 71) in place of 95. Does
//   mark survive?
// @fold Imports
import {
  QMultiHash,
  QString,
  int,
} from "bucketscope/qt5";
// @endfold

const marks = new QMultiHash(QString, int);
marks.insert("Ada", 71);
marks.insert("Max", 64);
marks.insert("Eve", 88);

// The same key again adds a node,
// ahead of the older one.
// @stop
marks.insert("Ada", 95);
marks.insert("Ada", 80);
console.log(marks.values("Ada"));

// An iterator starts at the newest.
// @stop
const mark = marks.constFind("Ada");
mark.next();

// An iterator dies when its item goes.
// @stop
marks.remove("Ada", 95);

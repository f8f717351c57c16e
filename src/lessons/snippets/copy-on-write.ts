// @title Who pays for a copy?
// @intro Copying a Qt container copies one
//   pointer, and counts it in ref. The items
//   are copied only when one of the sharers
//   writes. That is called a detach.
// @try Write to backup in place of stock. Which
//   of them moves to the new block?
// @fold Imports
import {
  QHash,
  QString,
  int,
} from "bucketscope/qt5";
// @endfold

const stock = new QHash(QString, int);
// @fold Five trees
stock.insert("beech", 40);
stock.insert("oak", 12);
stock.insert("ash", 7);
stock.insert("fir", 5);
stock.insert("pine", 21);
// @endfold

// A copy is only a second pointer.
// @stop
using backup = stock.copy();

// Reading copies nothing.
console.log(backup.value("oak"));

// The first write pays for the copy.
// @stop
stock.insert("oak", 99);

// backup still has the old value.
// @stop
console.log(backup.value("oak"));

// @title What is a container as bytes?
// @intro QDataStream writes a count, and then
//   each key and value, high byte first. The
//   tree's shape is not written: the reader
//   inserts the items anew.
// @try Change 300 to -1. Which bytes change?
// @fold Imports
import {
  QDataStream,
  QMap,
  QString,
  int,
} from "bucketscope/qt6";
// @endfold

const stock = new QMap(QString, int);
stock.insert("oak", 12);
stock.insert("ash", 300);

// A count, then each key and its value.
const stream = new QDataStream();

// Text takes two bytes for each letter.
// @stop
stream.write(stock);

// The bytes name no types: the reader
// has to know them.
stock.clear();

// The reader builds a new tree.
// @stop
stream.read(stock);
console.log(stock);

import {
  QDataStream,
  QMap,
  QString,
  int,
} from "bucketscope/qt6";

const stock = new QMap(QString, int);
stock.insert("oak", 12);
stock.insert("ash", 300);

// A count, then each key and its value.
const stream = new QDataStream();
stream.write(stock);

// The bytes name no types: the reader
// has to know them.
stock.clear();
stream.read(stock);
console.log(stock);

// @title What if two keys get the same bucket?
// @intro A hash turns a key into a number, and
//   that number picks a bucket. Two keys can
//   pick the same one. Qt 5 then links them
//   into a chain, which a look-up has to walk.
// @try Look up "ash" too. Does it take fewer
//   comparisons than "fir"?
// @fold Imports
import {
  QHash,
  QString,
  int,
} from "bucketscope/qt5";
// @endfold

const stock = new QHash(QString, int);

// A key's hash picks its bucket.
stock.insert("oak", 12);
stock.insert("ash", 7);
stock.insert("beech", 40);
stock.insert("pine", 21);

// "fir" has a different hash from "ash",
// but will it get a bucket of its own?
// @stop
stock.insert("fir", 5);

// A look-up walks only one chain.
// @stop
console.log(stock.value("fir"));
// @note This key was never inserted.
console.log(stock.contains("yew"));

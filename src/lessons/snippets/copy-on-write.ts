import { QHash, QString, int } from "bucketscope/qt5";

const stock = new QHash(QString, int);
stock.insert("beech", 40);
stock.insert("oak", 12);
stock.insert("ash", 7);
stock.insert("fir", 5);
stock.insert("pine", 21);

// A copy is only a second pointer.
using backup = stock.copy();

// Reading copies nothing.
console.log(backup.value("oak"));

// The first write pays for the copy.
stock.insert("oak", 99);
console.log(backup.value("oak"));

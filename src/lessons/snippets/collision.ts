import { QHash, QString, int } from "bucketscope/qt5";

const stock = new QHash(QString, int);

// A key's hash picks its bucket.
stock.insert("oak", 12);
stock.insert("ash", 7);
stock.insert("beech", 40);
stock.insert("pine", 21);

// "fir" has a different hash from "ash",
// but will it get a bucket of its own?
stock.insert("fir", 5);

// A look-up walks only one chain.
console.log(stock.value("fir"));
console.log(stock.contains("yew"));

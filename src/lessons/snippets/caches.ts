// @title What does a full cache throw out?
// @intro QCache has a budget, and evicts what
//   was used least recently. QContiguousCache
//   is a ring of neighbouring indexes, and
//   overwrites the far end.
// @try Leave out pages.object("home"). Which
//   page is evicted now?
// @fold Imports
import {
  QCache,
  QContiguousCache,
  QString,
} from "bucketscope/qt6";
// @endfold

// Pages by name. Together they may cost 10.
const pages = new QCache(QString, QString, 10);
pages.insert("home", "Hello", 3);
pages.insert("news", "Today", 4);
pages.insert("shop", "Sale", 2);

// The last five lines of a log.
const log = new QContiguousCache(QString, 5);
log.append("boot");
log.append("scan");
log.append("load");
log.append("sync");

// A hit is a use: "home" goes to the front.
// @stop
pages.object("home");

// 9 + 4 > 10: the least recently used goes.
// @stop
pages.insert("map", "Route", 4);

// "news" was evicted, so this is a miss.
console.log(pages.object("news"));

// Index 4 takes the last free slot.
log.append("idle");

// Full: 5 mod 5 = 0, so "boot" is overwritten.
// @stop
log.append("wake");

// The others keep their indexes and slots.
console.log(log.firstIndex(), log.at(3));

// Indexes may have no gap: 12 starts again.
// @stop
log.insert(12, "halt");

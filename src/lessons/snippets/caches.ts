import {
  QCache,
  QContiguousCache,
  QString,
  int,
} from "bucketscope/qt6";

// Page numbers by name; costs add up to 10.
const pages = new QCache(QString, int, 10);
pages.insert("home", 1, 3);
pages.insert("news", 2, 4);
pages.insert("shop", 3, 2);

// The last five lines of a log.
const log = new QContiguousCache(QString, 5);
log.append("boot");
log.append("scan");
log.append("load");
log.append("sync");

// A hit is a use: "home" goes to the front.
pages.object("home");

// 9 + 4 > 10: the least recently used goes.
pages.insert("map", 4, 4);

// "news" was evicted, so this is a miss.
console.log(pages.object("news"));

// Index 4 takes the last free slot.
log.append("idle");

// Full: 5 mod 5 = 0, so "boot" is overwritten.
log.append("wake");

// The others keep their indexes and slots.
console.log(log.firstIndex(), log.at(3));

// Indexes may have no gap: 12 starts again.
log.insert(12, "halt");

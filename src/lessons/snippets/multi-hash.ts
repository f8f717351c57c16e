import { QMultiHash, QString, int } from "bucketscope/qt5";

const marks = new QMultiHash(QString, int);
marks.insert("Ada", 71);
marks.insert("Max", 64);
marks.insert("Eve", 88);

// The same key again adds a node,
// ahead of the older one.
marks.insert("Ada", 95);
marks.insert("Ada", 80);
console.log(marks.values("Ada"));

// An iterator starts at the newest.
const mark = marks.constFind("Ada");
mark.next();

// An iterator dies when its item goes.
marks.remove("Ada", 95);

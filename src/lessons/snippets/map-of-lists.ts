import { QList, QMap, QString, int } from "bucketscope/qt6";

const marks = new QMap(QString, QList.type(int));
marks.entry("Ada").value.append(71);
marks.entry("Ada").value.append(95);
marks.entry("Max").value.append(64);

using backup = marks.copy();

// The map detaches, but copies only pointers
// to its lists. Then Max's list detaches
// in turn, and Ada's stays shared.
marks.entry("Max").value.append(80);

console.log(marks, backup);

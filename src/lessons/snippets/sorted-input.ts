import { QMap, QString, int } from "bucketscope/qt6";

const days = new QMap(int, QString);
days.insert(1, "Mon");
days.insert(2, "Tue");

// Each key is the largest so far. A plain
// search tree would grow into one long line.
days.insert(3, "Wed");
days.insert(4, "Thu");
days.insert(5, "Fri");
days.insert(6, "Sat");
days.insert(7, "Sun");
days.insert(8, "Mon");

// Rotations have kept the way down short.
console.log(days.value(8));

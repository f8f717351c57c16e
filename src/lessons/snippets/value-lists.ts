import {
  QHash,
  QMultiHash,
  QPair,
  QString,
  int,
} from "bucketscope/qt6";

const marks = new QMultiHash(QString, int);
marks.insert("Ada", 71);
marks.insert("Max", 64);

// In Qt 6 a key keeps its one bucket.
// Its values hang below it, newest first.
marks.insert("Ada", 95);
marks.insert("Ada", 80);
console.log(marks.values("Ada"));

// With a pair for a key, each mark
// has a bucket of its own instead.
const Exam = QPair.type(QString, int);
const byExam = new QHash(Exam, int);
for (const n of [1, 2]) {
  const key = new QPair(QString, int, "Ada", n);
  byExam.insert(key, 70 + n);
}

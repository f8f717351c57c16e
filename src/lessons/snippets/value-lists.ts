// @title Many values, or a pair for a key?
// @intro Qt 6's QMultiHash gives a key one
//   bucket, and a list of its values. A QHash
//   with a pair for a key spreads them out, and
//   finds each one directly.
// @try Insert ("Ada", 71) a second time. How
//   many values has Ada now?
// @fold Imports
import {
  QHash,
  QMultiHash,
  QPair,
  QString,
  int,
} from "bucketscope/qt6";
// @endfold

const marks = new QMultiHash(QString, int);
marks.insert("Ada", 71);
marks.insert("Max", 64);

// In Qt 6 a key keeps its one bucket.
// Its values hang below it, newest first.
// @stop
marks.insert("Ada", 95);
marks.insert("Ada", 80);
console.log(marks.values("Ada"));

// With a pair for a key, each mark
// has a bucket of its own instead.
// @stop
const Exam = QPair.type(QString, int);
const byExam = new QHash(Exam, int);
for (const n of [1, 2]) {
  const key = new QPair(QString, int, "Ada", n);
  byExam.insert(key, 70 + n);
}

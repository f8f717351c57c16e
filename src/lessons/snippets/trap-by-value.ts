// @title Where did my append go?
// @intro value() returns a copy of the stored
//   list. A write to it detaches the copy, and
//   leaves the map alone.
// @try Keep the copy in a variable, append to
//   it, and insert() it again.

import { QList, QMap } from "bucketscope/qt6";
import { QString, int } from "bucketscope/qt6";

const exam = new QMap(QString, QList.type(int));
exam.entry("Ada").value.append(71);

// The mistake: 95 goes into a copy that
// nobody keeps.
// @stop
exam.value("Ada").append(95);
console.log(exam);

// The cure: entry() gives the stored list.
// @stop
exam.entry("Ada").value.append(95);
console.log(exam);

// @title Where does a colliding key go?
// @intro The same keys go into two sets. Qt 5
//   hangs a colliding key on a chain. Qt 6
//   keeps one key in a bucket, and probes for
//   the next free one.
// @try Insert "cork" before the loop. Which key
//   has to leave its home in Qt 6 now?
// @fold Imports
import {
  QSet as Qt5Set,
} from "bucketscope/qt5";
import { QSet, QString } from "bucketscope/qt6";
// @endfold

const qt5 = new Qt5Set(QString);
const qt6 = new QSet(QString);
for (const tree of ["oak", "palm", "olive"]) {
  qt5.insert(tree);
  qt6.insert(tree);
}

// In Qt 5, "cedar" collides with "palm",
// and joins its chain.
// @stop
qt5.insert("cedar");
qt6.insert("cedar");

// In Qt 6, "cork" collides with "palm",
// and looks for the next free bucket.
// @stop
qt6.insert("cork");
qt5.insert("cork");

// The same keys, in two different orders.
// @stop
console.log(qt5.values(), qt6.values());

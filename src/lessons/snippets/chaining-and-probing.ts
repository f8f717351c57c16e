import { QSet as Qt5Set } from "bucketscope/qt5";
import { QSet, QString } from "bucketscope/qt6";

const qt5 = new Qt5Set(QString);
const qt6 = new QSet(QString);
for (const tree of ["oak", "palm", "olive"]) {
  qt5.insert(tree);
  qt6.insert(tree);
}

// In Qt 5, "cedar" collides with "palm",
// and joins its chain.
qt5.insert("cedar");
qt6.insert("cedar");

// In Qt 6, "cork" collides with "palm",
// and looks for the next free bucket.
qt6.insert("cork");
qt5.insert("cork");

// The same keys, in two different orders.
console.log(qt5.values(), qt6.values());

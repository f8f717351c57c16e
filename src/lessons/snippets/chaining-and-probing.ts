import { QSet as Qt5Set } from "bucketscope/qt5";
import { QSet, QString } from "bucketscope/qt6";

const chained = new Qt5Set(QString);
const probed = new QSet(QString);
for (const tree of ["oak", "palm", "olive"]) {
  chained.insert(tree);
  probed.insert(tree);
}

// In Qt 5, "cedar" collides with "palm",
// and joins its chain.
chained.insert("cedar");
probed.insert("cedar");

// In Qt 6, "cork" collides with "palm",
// and looks for the next free bucket.
chained.insert("cork");
probed.insert("cork");

// The same keys, in two different orders.
console.log(chained.values(), probed.values());

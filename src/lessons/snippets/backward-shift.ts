// @title How does Qt 6 fill a hole?
// @intro A look-up stops at the first free
//   bucket, so a removal must not leave a hole
//   in a cluster. Qt 6 shifts later keys back,
//   but never to before their home.
// @try Remove "trout" in place of "mole". Which
//   key crosses the end of the table?
import { QSet, QString } from "bucketscope/qt6";

const zoo = new QSet(QString);
zoo.insert("trout");

// Its home is the last bucket too.
// @stop
zoo.insert("eagle");

// Keys with homes close together
// pile up into a cluster.
zoo.insert("mole");
zoo.insert("pig");
zoo.insert("pike");
zoo.insert("clam");

// One more key joins the cluster.
// @stop
zoo.insert("wolf");

// A hole must not cut the cluster in two.
// Which keys may move back?
// @stop
zoo.remove("mole");
console.log(zoo.contains("wolf"));

import { QSet, QString } from "bucketscope/qt6";

const zoo = new QSet(QString);
zoo.insert("trout");

// Its home is the last bucket too.
zoo.insert("eagle");

// Keys with homes close together
// pile up into a cluster.
zoo.insert("mole");
zoo.insert("pig");
zoo.insert("pike");
zoo.insert("clam");
zoo.insert("wolf");

// A hole must not cut the cluster in two.
// Which keys may move back?
zoo.remove("mole");
console.log(zoo.contains("wolf"));

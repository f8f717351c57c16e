// @title In what order does a hash answer?
// @intro A hash is walked bucket by bucket.
//   That is neither the order of insertion nor
//   sorted, and real Qt changes it with each
//   run of the program.
// @try Call qSetGlobalQHashSeed(7) first, and
//   watch the order change.

import { QHash } from "bucketscope/qt5";
import { QString, int } from "bucketscope/qt5";

const ages = new QHash(QString, int);
ages.insert("Ann", 31);
ages.insert("Bob", 27);
ages.insert("Cy", 45);

// The mistake: this expects the keys in
// the order in which they went in.
// @stop
const names = ages.keys().join();
console.log(names === "Ann,Bob,Cy");

// The cure: sort them, or use a map.
// @stop
const sorted = ages.keys().sort().join();
console.log(sorted === "Ann,Bob,Cy");

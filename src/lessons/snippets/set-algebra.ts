// @title How are two sets combined?
// @intro Union, difference and intersection are
//   only loops of inserts, removals and
//   look-ups. Each changes the set that it is
//   called on, and leaves the other alone.
// @try Call prime.unite(odd) instead. How many
//   keys are hashed now?
import { QSet, int } from "bucketscope/qt5";

const odd = QSet.from([1, 3, 5, 7, 9], int);
const prime = QSet.from([2, 3, 5, 7], int);

// Each item of the other set is inserted.
// @stop
odd.unite(prime);
console.log(odd);

// Each item of the other set is removed.
// @stop
odd.subtract(prime);
console.log(odd);

odd.insert(3);

// Only what both have may stay. Qt walks
// a copy meanwhile, so the set detaches.
// @stop
odd.intersect(prime);
console.log(odd);

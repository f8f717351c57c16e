import { QSet, int } from "bucketscope/qt5";

const odd = QSet.from([1, 3, 5, 7, 9], int);
const prime = QSet.from([2, 3, 5, 7], int);

// Each item of the other set is inserted.
odd.unite(prime);
console.log(odd);

// Each item of the other set is removed.
odd.subtract(prime);
console.log(odd);

// Only what both have may stay.
odd.insert(3);
odd.intersect(prime);
console.log(odd);

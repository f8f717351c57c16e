import { QSet, int } from "bucketscope/qt5";

// An int is its own hash.
const seen = new QSet(int);
for (const key of [5, 15, 19, 25, 27, 29]) {
  seen.insert(key);
  seen.insert(key + 50);
}
for (const key of [35, 39, 45, 49, 95]) {
  seen.insert(key);
}

// 17 keys fill 17 buckets. One more,
// and the table has to grow.
seen.insert(60);

console.log(seen.capacity(), "buckets");

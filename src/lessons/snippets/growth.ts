import { QList, int } from "bucketscope/qt6";

const squares = new QList(int);
for (let n = 1; n <= 4; n++) {
  squares.append(n * n);
}

// All four slots are in use. The fifth
// item makes every other one move.
squares.append(25);

// With the size known, one allocation does.
const cubes = new QList(int);
cubes.reserve(5);
for (let n = 1; n <= 5; n++) {
  cubes.append(n * n * n);
}
console.log(squares.capacity());
console.log(cubes.capacity());

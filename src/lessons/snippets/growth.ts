// @title What happens when an array is full?
// @intro A QList keeps its items side by side
//   in one allocation. When that is full, it
//   takes a larger one and moves them all.
//   reserve() asks for the room at once.
// @try Reserve only 4 slots for cubes. What is
//   its capacity in the end?
import { QList, int } from "bucketscope/qt6";

const squares = new QList(int);
for (let n = 1; n <= 4; n++) {
  squares.append(n * n);
}

// All four slots are in use. The fifth
// item makes all the others move.
// @stop
squares.append(25);

// With the size known, one allocation does.
const cubes = new QList(int);

// Ask for all five slots at once.
// @stop
cubes.reserve(5);
for (let n = 1; n <= 5; n++) {
  cubes.append(n * n * n);
}

// Growth left spare slots. reserve() did not.
// @stop
console.log(squares.capacity());
console.log(cubes.capacity());

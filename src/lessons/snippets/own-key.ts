// @title What makes a hash function bad?
// @intro A key of your own needs equals() and
//   hash(). If many keys get one hash the
//   answers stay right, but a look-up has to
//   try them one after another.
// @try Make the lazy hash 5 * this.x + this.y.
//   How many probes are left?
// @fold Imports
import {
  QSet,
  qHashMulti,
} from "bucketscope/qt6";
// @endfold

class Cell {
  constructor(
    readonly x = 0,
    readonly y = 0,
  ) {}
  equals(other: Cell): boolean {
    const { x, y } = other;
    return this.x === x && this.y === y;
  }
  // Good: it mixes both fields.
  hash(seed: number): number | bigint {
    return qHashMulti(seed, this.x, this.y);
  }
}

class Lazy extends Cell {
  // Bad: a whole diagonal has one hash.
  override hash(): number {
    return this.x + this.y;
  }
}

const good = new QSet(Cell);
const bad = new QSet(Lazy);
for (let x = 0; x <= 4; x++) {
  good.insert(new Cell(x, 4 - x));
  bad.insert(new Lazy(x, 4 - x));
}

// Count the probes of each look-up.
// @stop
console.log(good.contains(new Cell(4, 0)));

// All five of these keys have the hash 4.
// @stop
console.log(bad.contains(new Lazy(4, 0)));

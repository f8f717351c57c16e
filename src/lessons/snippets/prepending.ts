// @title Is prepending always slow?
// @intro Qt 5's QVector starts at its first
//   slot, so each prepend shifts every item. Qt
//   6's QList can keep free slots in front, and
//   then shifts nothing.
// @try Open the Cost tab, and compare the last
//   two bars of each container.
import { QVector } from "bucketscope/qt5";
import { QList, int } from "bucketscope/qt6";

const vector = QVector.from([4, 5, 6], int);
const list = QList.from([4, 5, 6], int);

// Once, each of them has to grow. The list
// keeps free slots in front as it does.
// @stop
vector.prepend(3);
list.prepend(3);

// From now on the vector shifts every item,
// and the list shifts none.
// @stop
vector.prepend(2);

// The list has a free slot in front.
// @stop
list.prepend(2);
vector.prepend(1);
list.prepend(1);
console.log(vector.first(), list.first());

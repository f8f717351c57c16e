import { QVector } from "bucketscope/qt5";
import { QList, int } from "bucketscope/qt6";

const vector = QVector.from([4, 5, 6], int);
const list = QList.from([4, 5, 6], int);

// Once, each of them has to grow. The list
// keeps free slots in front as it does.
vector.prepend(3);
list.prepend(3);

// From now on the vector shifts every item,
// and the list shifts none.
vector.prepend(2);
list.prepend(2);
vector.prepend(1);
list.prepend(1);
console.log(vector.first(), list.first());

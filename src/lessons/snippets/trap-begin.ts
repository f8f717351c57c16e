// @title Why did one read copy the list?
// @intro first() and begin() give write
//   access, so a shared list detaches before
//   they answer. Their const twins never do.
// @try Read with begin().value(), and then
//   with constBegin().value().

import { QList, int } from "bucketscope/qt6";

const prices = QList.from([4, 8, 15, 16], int);
const mine = prices.copy();
const yours = prices.copy();

// The mistake: first() cannot know that we
// only read, so it copies every item.
// @stop
console.log(mine.first());

// The cure: constFirst() reads in place,
// and the block stays shared.
// @stop
console.log(yours.constFirst());

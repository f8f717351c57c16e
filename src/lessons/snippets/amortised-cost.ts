// @title How can append be cheap on average?
// @intro A full array moves all its items, but
//   about doubles its room, so that happens
//   ever more rarely. Open the Cost tab: the
//   spikes grow, and the mean stays low. That
//   is amortised O(1).
// @try Let tight reserve n + 4 at every fourth
//   turn only. Does its mean stop rising?
import { QList, int } from "bucketscope/qt6";

const roomy = new QList(int);
for (let n = 1; n <= 12; n++) roomy.append(n);

// Full again: this one append moves twelve.
// @stop
roomy.append(13);

// But it has paid for those that follow.
// @stop
for (let n = 14; n <= 16; n++) roomy.append(n);

// This list grows by just one slot at a time,
// so every turn moves every item.
// @stop
const tight = new QList(int);
for (let n = 1; n <= 16; n++) {
  tight.reserve(n);
  tight.append(n);
}

// Compare the two means in the Cost tab.
// @stop
console.log(roomy.capacity(), tight.capacity());

// @title Why is a missing key found?
// @intro find() detaches a shared map. An end
//   that was taken before stays in the old
//   block, and nothing in the new one can
//   ever equal it.
// @try Remove the copy. The same mistake now
//   goes unseen.

import { QMap, int } from "bucketscope/qt6";

const rooms = new QMap(int, int);
rooms.insert(1, 30);
rooms.insert(2, 45);
const backup = rooms.copy();
const stop = rooms.constEnd();

// The mistake: find() moves rooms to a new
// block, and leaves stop behind.
// @stop
if (!rooms.find(7).equals(stop)) {
  console.log("Found room 7?");
}

// The cure: constFind() never detaches,
// and the end is taken on the spot.
// @stop
const it = rooms.constFind(7);
if (it.equals(rooms.constEnd())) {
  console.log("There is no room 7.");
}
console.log(backup.isSharedWith(rooms));

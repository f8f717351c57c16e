// @title How does a tree survive a removal?
// @intro Every path down must have as many
//   black nodes. Removing a red leaf changes no
//   count. Removing a black one does, and the
//   tree has to repair itself.
// @try Remove 40, the root, first. Which key
//   takes its place?
// @fold Imports
import {
  QMap,
  QString,
  int,
} from "bucketscope/qt6";
// @endfold

const rooms = new QMap(int, QString);
for (let room = 10; room <= 100; room += 10) {
  rooms.insert(room, "free");
}

// A red leaf can simply go.
// @stop
rooms.remove(100);

// A black one leaves its side short.
// @stop
rooms.remove(50);

// A node with two children gives its
// place to the next key.
// @stop
rooms.remove(80);

console.log(rooms.keys());

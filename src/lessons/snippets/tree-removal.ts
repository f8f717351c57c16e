import { QMap, QString, int } from "bucketscope/qt6";

const rooms = new QMap(int, QString);
for (let room = 10; room <= 100; room += 10) {
  rooms.insert(room, "free");
}

// A red leaf can simply go.
rooms.remove(100);

// A black one leaves its side short.
rooms.remove(50);

// A node with two children gives its
// place to the next key.
rooms.remove(80);

console.log(rooms.keys());

import { QMap, QString, int } from "bucketscope/qt6";

const rooms = new QMap(int, QString);
const keys = [40, 20, 60, 10, 30, 50, 80];
for (const key of [...keys, 5, 25, 70]) {
  rooms.insert(key, `${key * 2} m²`);
}

// A red leaf can simply go.
rooms.remove(5);

// A black one leaves its side short.
rooms.remove(10);

// A node with two children gives its
// place to the next key.
rooms.remove(40);

console.log(rooms.keys());

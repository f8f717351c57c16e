const IMPORTS = 'import { QCache, QContiguousCache, QString, int } from "bucketscope/qt6";\n';

/** Between them, these make every step of the two caches. */
export const CACHE_SNIPPETS: Record<string, string> = {
  "a QCache's hits, misses and evictions": `${IMPORTS}
    using cache = new QCache(QString, int, 12);
    for (const [nth, key] of ["ash", "birch", "cedar", "elm"].entries()) cache.insert(key, nth, nth + 1);
    cache.object("birch");
    cache.object("birch");
    cache.contains("ash");
    cache.object("yew");
    cache.insert("fir", 9, 6);
    cache.insert("free", 0, 0);
    cache.insert("birch", 7, 3);
    cache.insert("fir", 8, 40);
    cache.insert("oak", 5, 4);
    cache.keys();
    cache.take("birch");
    cache.remove("yew");
    cache.insert("pine", 6, 5);
    cache.setMaxCost(6);
    cache.clear();
    console.log(cache.size());`,

  "a QCache in several columns": `${IMPORTS}
    const squares = new QCache(int, int, 26);
    for (let n = 0; n < 28; n++) squares.insert(n, n * n);
    squares.object(4);
    squares.remove(15);
    console.log(squares.size());`,

  "a ring's two ends": `${IMPORTS}
    const ring = new QContiguousCache(int);
    ring.append(1);
    ring.setCapacity(4);
    ring.append(10);
    ring.prepend(20);
    ring.normalizeIndexes();
    for (const item of [30, 40, 50]) ring.append(item);
    ring.prepend(60);
    ring.insert(4, 70);
    const second = ring.entry(4);
    second.value += ring.first();
    ring.removeFirst();
    ring.takeFirst();
    ring.takeLast();
    ring.insert(1000, 80);
    ring.clear();
    console.log(ring.size());`,

  "a ring that detaches and shrinks": `${IMPORTS}
    const days = new QContiguousCache(QString, 7);
    for (const day of "Mon Tue Wed Thu Fri Sat Sun Mon".split(" ")) days.append(day);
    using week = days.copy();
    days.append("Tue");
    days.setCapacity(3);
    days.assign(week);
    days.detach();
    days.equals(week);
    days.assign(week);
    days.clear();
    console.log(days.size());`,

  "a ring too large to be round": `${IMPORTS}
    const ring = new QContiguousCache(int, 48);
    for (let index = 44; index < 52; index++) ring.insert(index, index * 2);
    console.log(ring.size());`,
};

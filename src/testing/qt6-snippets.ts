// Programs that between them make every step of a probing table and of a tree.
import { QT6 } from "./replay.ts";

export const QT6_SNIPPETS: Record<string, string> = {
  "a probing table that detaches, is reserved and squeezed": `${QT6}
    const a = QHash.from([["cat", 1], ["frog", 2], ["swan", 3], ["trout", 4], ["eagle", 5]], QString, int);
    const b = a.copy();
    const frog = a.entry("frog"), swan = a.find("swan"), end = a.end();
    a.remove("cat");
    a.remove("trout");
    frog.value = 9;
    a.reserve(100);
    a.squeeze();
    b.assign(a);
    b.reserve(70);
    console.log(a.value("owl"), b.key(9), [...a]);`,

  "a span whose entries grow": `${QT6}
    const set = new QSet(int);
    for (let i = 0; i < 49; i++) set.insert(i);
    console.log(set.capacity());`,

  "lists of values in a probing table": `${QT6}
    import { QMutableMultiHashIterator } from "bucketscope/qt6";
    const multi = new QMultiHash(QString, int);
    for (const [i, key] of ["cat", "frog", "cat", "cat", "frog"].entries()) multi.insert(key, i);
    const [first, last] = multi.equal_range("cat");
    first.next();
    console.log(multi.values("cat"), multi.count("frog"));
    const copy = multi.copy();
    multi.remove("cat", 2);
    multi.remove("cat");
    const java = new QMutableMultiHashIterator(multi);
    while (java.hasNext()) java.next();`,

  "every repair of a tree": `${QT6}
    const map = new QMap(int, int);
    for (let i = 1; i <= 16; i++) map.insert((i * 7) % 17, i);
    for (let i = 1; i <= 16; i++) map.remove((i * 2) % 17);
    for (let i = 1; i <= 10; i++) map.insert(i, i);
    for (let i = 1; i <= 4; i++) map.remove(i);
    console.log(map.keys());`,

  "a tree that is shared, merged and cleared": `${QT6}
    import { QMapIterator } from "bucketscope/qt6";
    const a = QMap.from([["oak", 1], ["ash", 2], ["elm", 3], ["yew", 4]], QString, int);
    const b = a.copy();
    a.remove("elm");
    { using java = new QMapIterator(b); java.next(); b.insert("fir", 5); }
    a.insert(b);
    const it = a.insert(a.constEnd(), "zelkova", 6);
    a.insert(a.constEnd(), "box", 7);
    console.log(a.value("zz"), a.value("b"), a.firstKey());
    a.clear();
    const multi = QMultiMap.from([[1, 1], [1, 2], [2, 3]], int, int);
    console.log(multi.values(1), multi.remove(1));`,
};

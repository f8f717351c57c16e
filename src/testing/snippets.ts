// Container programs that between them make every kind of step.
import { AT_SCALE } from "../lessons/course.ts";
import { LESSONS } from "../lessons/lessons.ts";
import { CACHE_SNIPPETS } from "./cache-snippets.ts";
import { PASCAL_SNIPPETS } from "./pascal-snippets.ts";
import { QT6_SNIPPETS } from "./qt6-snippets.ts";
import { QT5 } from "./replay.ts";
import { SEQUENCE_SNIPPETS } from "./sequence-snippets.ts";
import { TEXTBOOK_SNIPPETS } from "./textbook-snippets.ts";

const RICH_SNIPPETS: Record<string, string> = {
  "a detach that goes on to rehash": `${QT5}
    const a = new QHash(int, int);
    for (let i = 0; i < 17; i++) a.insert(i * 5, i);
    using b = a.copy();
    a.insert(100, 1);
    console.log(a.capacity(), b.capacity(), a.keys());`,

  "reserving, shrinking and squeezing": `${QT5}
    const set = new QSet(int);
    set.reserve(30);
    for (let i = 0; i < 8; i++) set.insert(i * 37);
    for (let i = 0; i < 6; i++) set.remove(i * 37);
    set.reserve(60);
    set.squeeze();
    console.log(set, set.capacity());
    set.clear();
    console.log(set.isEmpty(), set.contains(1));`,

  "moving, swapping, assigning and disposing": `${QT5}
    const a = new QHash(QString, int), b = new QHash(QString, int);
    const empty = a.copy();
    a.insert("oak", 1);
    b.insert("ash", 2);
    a.swap(b);
    const c = a.move();
    a.assign(b);
    { using d = c.copy(); d.remove("ash"); }
    c.dispose();
    empty.dispose();
    console.log(a.isSharedWith(b), a.copy().take("oak"), a.key(1), a.key(7));`,

  "iterators of each style": `${QT5}
    import { QHashIterator, QMutableHashIterator } from "bucketscope/qt5";
    const hash = new QHash(int, QString);
    for (const key of [1, 18, 35, 4]) hash.insert(key, "v" + key);
    for (const it = hash.constBegin(); !it.equals(hash.constEnd()); it.next()) console.log(it.key());
    for (const value of hash) { hash.insert(2, value); break; }
    { using java = new QHashIterator(hash); while (java.hasNext()) console.log(java.next().key()); }
    const mutable = new QMutableHashIterator(hash);
    while (mutable.hasNext()) if (mutable.next().key() === 18) mutable.remove(); else mutable.setValue("x");
    const dead = hash.find(35);
    hash.erase(dead);
    const missing = hash.find(99);
    console.log(hash);`,

  "several values under a key": `${QT5}
    const multi = new QMultiHash(QString, int);
    for (const [i, key] of ["a", "b", "a", "a", ""].entries()) multi.insert(key, i);
    console.log(multi.values("a"), multi.count("a"), multi.contains("a", 2), multi.uniqueKeys());
    multi.replace("a", 9);
    console.log(multi.remove("a", 0), multi.remove("a"), multi.plus(multi).size());`,

  "set algebra": `${QT5}
    const odd = QSet.from([1, 3, 5, 7], int), prime = QSet.from([2, 3, 5], int);
    console.log(odd.copy().intersect(prime), odd.intersects(prime), odd.equals(prime));
    odd.unite(prime);
    odd.subtract(prime);
    console.log([...odd]);`,

  "objects, references and nesting": `${QT5}
    class Point {
      constructor(public x = 0, public y = 0) {}
      hash() { return this.x; }
      equals(other: Point) { return this.x === other.x && this.y === other.y; }
    }
    const places = new QHash(Point, Point);
    places.insert(new Point(1, 2), new Point());
    places.insert(new Point(1, 3), new Point());
    const place = places.entry(new Point(1, 2));
    place.value.x = 7;
    const groups = new QHash(QString, QSet.type(int));
    groups.entry("odd").value.insert(1);
    const before = groups.copy();
    groups.entry("odd").value.insert(3);
    console.log(places, before, groups);`,

  "classes, recursion and waiting": `${QT5}
    class Memo {
      known = new QHash(int, int);
      fib(n: number): number {
        if (n < 2) return n;
        if (!this.known.contains(n)) this.known.insert(n, this.fib(n - 1) + this.fib(n - 2));
        return this.known.value(n);
      }
    }
    const memo = new Memo();
    async function later(n: number) { await null; return memo.fib(n); }
    console.log(await Promise.all([later(4), later(5)]));
    const rows = [0, 1].map((n) => QSet.from([n], int));
    rows.pop();`,

  "errors that are caught": `${QT5}
    let fragile = false;
    class Glass {
      copy() { if (fragile) throw new Error("broken"); return new Glass(); }
    }
    const shelf = new QHash(int, Glass);
    shelf.insert(1, new Glass());
    const other = shelf.copy();
    fragile = true;
    try { shelf.remove(1); } catch (error) { console.log(error); }
    try { shelf.constEnd().key(); } catch (error) { console.log(error); }
    console.log(shelf.isSharedWith(other));`,
};

export const SHORT_LESSONS = LESSONS.filter(({ chapter }) => chapter !== AT_SCALE);

export const CONTAINER_SNIPPETS: readonly { title: string; source: string }[] = [
  ...SHORT_LESSONS,
  ...Object.entries({
    ...RICH_SNIPPETS,
    ...QT6_SNIPPETS,
    ...SEQUENCE_SNIPPETS,
    ...CACHE_SNIPPETS,
    ...PASCAL_SNIPPETS,
    ...TEXTBOOK_SNIPPETS,
  }).map(([title, source]) => ({
    title,
    source,
  })),
];

// Snippets that between them make every step of the Pascal edition.
const PASCAL =
  'import { TArrayList, TList, TMultiArray, TMultiHash, QString, hashInteger, hashString, int } from "bucketscope/pascal"; ';

export const PASCAL_SNIPPETS: Record<string, string> = {
  "a TMultiHash and its lists": `${PASCAL}
    const birds = new TMultiHash(QString, int, hashString);
    for (const name of ["Ez", "FY", "wren", "Ez"]) birds.insert(name, name.length);
    const kept = birds.search("Ez");
    birds.searchDefault("owl", 0);
    for (const [name, counts] of birds) console.log(name, counts);
    let it = birds.firstEntry();
    while (it.hasValue()) it = it.next();
    birds.remove("Ez");
    birds.remove("owl");
    kept.append(5);
    console.log(birds, kept);`,

  "a TMultiHash that enlarges": `${PASCAL}
    const table = new TMultiHash(int, int, hashInteger);
    table.insert(193 * 389, 0);
    for (let key = 0; key < 65; key++) table.insert(key, key);`,

  "a TList and its iterators": `${PASCAL}
    const list = new TList(int);
    for (const n of [4, 7, 1, 7, 3]) list.append(n);
    list.prepend(5);
    const it = list.findEntry(1);
    list.sort();
    it.insertNext(2);
    it.insertPrev(0);
    it.prev().setValue(9);
    it.remove();
    list.remove(7);
    const dying = list.nthEntry(1);
    for (const n of list) console.log(n);
    list.clear();`,

  "a TMultiArray and its rows": `${PASCAL}
    const rows = new TMultiArray(int, 1);
    rows.append(2);
    const row = rows.firstEntry().value();
    const before = row.lastEntry();
    const first = before.next();
    for (const n of [5, 2, 8, 1, 4]) row.append(n);
    rows.prepend(1);
    row.sort();
    first.setValue(row.indexOf(4));
    row.removeRange(1, 2);
    for (const each of rows) console.log(each);
    rows.clear();`,

  "a Pascal sort that is broken off": `${PASCAL}
    class Moody {
      constructor(public n = 0) {}
      lessThan(other: Moody) { if (this.n === 3) throw new Error("no"); return this.n < other.n; }
    }
    const items = new TArrayList(Moody, 4);
    for (const n of [5, 1, 3, 2]) items.append(new Moody(n));
    try { items.sort(); } catch (error) { console.log(error); }`,
};

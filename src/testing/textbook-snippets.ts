// Programs that between them make every step of a textbook table, under each of its rules.
export const TEXTBOOK = 'import { HashTable, inspect } from "bucketscope/textbook"; ';

export const TEXTBOOK_SNIPPETS: Record<string, string> = {
  "textbook chains that grow, at head and tail": `${TEXTBOOK}
    const head = new HashTable({ size: 2, hash: (key) => key, maxLoad: 1.5 });
    const tail = new HashTable({ size: 1, hash: (key) => key, chainAt: "tail" });
    for (const key of [-3, 2, 7, 12]) head.insert(key);
    for (const key of [4, 6, 8]) tail.insert(key);
    tail.insert(6); tail.insert(6, "a"); tail.insert(6, "b"); tail.insert(6);
    tail.insert(8, 1);
    tail.rehash(2);
    console.log(head.remove(7), head.remove(17), head.contains(2), tail.value(8), tail.keys());`,

  "textbook probes that find no slot": `${TEXTBOOK}
    const full = new HashTable({ size: 2, hash: (key) => key, collisions: "linear" });
    const stuck = new HashTable({ size: 4, hash: () => 0, collisions: "double", step: (key) => key });
    for (const table of [full, stuck])
      for (const key of [1, 2, 4, 6]) try { table.insert(key); } catch (error) { console.log(error); }
    full.remove(1);
    full.insert(9, 1);
    console.log(full.contains(3), stuck.remove(8), full.keys());`,

  "a textbook rehash that fails, and one that does not": `${TEXTBOOK}
    const table = new HashTable({ size: 7, hash: (key) => key, collisions: "quadratic", maxLoad: 0.5 });
    for (const key of [0, 4, 8]) table.insert(key);
    try { table.rehash(4); } catch (error) { console.log(error); }
    table.insert(17);
    table.remove(0);
    table.rehash(17);`,

  "textbook slots in several rows, with words and huge hashes": `${TEXTBOOK}
    const hash = (word) => -(10n ** 40n) * BigInt(word.length);
    const table = new HashTable({ size: 29, hash, collisions: "double", step: () => -11 });
    for (const word of ["alder", "beech", "cedar", "hazel", "a very long name of a tree"]) table.insert(word, word.length);
    table.insert("beech", 0);
    const halves = new HashTable({ size: 4, hash: () => 1, collisions: "quadratic", c1: 0.5, c2: 0.5 });
    for (const key of [1, 2, 3, 4]) halves.insert(key);`,
};

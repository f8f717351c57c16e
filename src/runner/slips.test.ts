import { describe, expect, it } from "vitest";
import { record } from "../testing/record.ts";

describe.each(["qt5", "qt6"])("in %s", (edition) => {
  const setUp = `import { QHash, QSet, QString, int, qAsConst } from "bucketscope/${edition}";
const hash = QHash.from([["a", 1]], QString, int), set = QSet.from([1], int);\n`;
  const outcomeOf = async (code: string) => (await record(setUp + code)).outcome;

  it.each([
    ['hash.set("b", 2);', /not a function\. A QHash has no set: write insert\(key, value\)\.$/],
    ['hash.get("a");', /write value\(key\)/],
    ['hash.has("a");', /write contains\(key\)/],
    ['hash.delete("a");', /write remove\(key\)/],
    ["hash.forEach(() => {});", /asKeyValueRange/],
    ["set.add(2);", /A QSet has no add: write insert\(value\)/],
    ["(() => set.push(2))();", /write insert\(value\)/],
    ["hash.length();", /write size\(\)/],
    ["set.insert(hash.size);", /write size\(\), with the brackets/],
    ["for (const [k, v] of hash) {}", /not iterable\. .*asKeyValueRange/],
    ["new Map(hash);", /asKeyValueRange/],
    ["QHash(int, int);", /new QHash\(…\)\.$/],
    ["hash.insrt(1);", /is not a function$/],
    ["for (const [k, v] of [1]) {}", /is not iterable$/],
    ["({}).set(1);", /is not a function$/],
  ])("the error of %j ends as %s", async (code, message) => {
    expect(await outcomeOf(code)).toMatchObject({ state: "failed", message: expect.stringMatching(message) });
  });

  it.each([
    ['hash["oak"] = 5;', /puts nothing into the QHash: write insert\("oak", value\)/],
    ["set[3] = true;", /write insert\(3\)/],
    ['console.log(hash["a"]);', /write value\("a"\)/],
    ["for (let i = 0; i < hash.length; i++);", /has no length: write size\(\)/],
    ["if (hash.size === 0) {}\nhash.size();", /size is a method/],
  ])("%j runs to its end, with a hint at its line", async (code, message) => {
    expect(await outcomeOf(code)).toMatchObject({
      state: "done",
      message: expect.stringMatching(message),
      position: { line: 3 },
    });
  });

  it.each([
    "console.log(hash, hash.size(), qAsConst(hash).size(), hash.copy(), `${set}`, await hash, [...set]);",
    "class Named extends QSet { constructor() { super(int); this.name = this.name ?? 'a'; } size() { return super.size(); } } new Named().size();",
    "const outer = new QHash(); outer.insert(set, hash); outer.value(set).size(); Array.from(set);",
  ])("%j gets no hint", async (code) => {
    expect(await outcomeOf(code)).toEqual({ state: "done" });
  });
});

it.each([
  ["list[0] = 5;", /write entry\(0\)\.value = …/],
  ["console.log(list[1]);", /write at\(1\)/],
  ["list << 4;", /write append\(value\)/],
  ["let it = list.begin(); ++it;", /write it\.next\(\)/],
  ["console.log(list == list.copy());", /write a\.equals\(b\)/],
  ["if (list.copy() != list) {}", /write a\.equals\(b\)/],
  ["list.begin() == list.end();", /it\.equals\(end\)/],
  ["list.begin() !== list.end();", /it\.equals\(end\)/],
  ["for (let i = 0; i < list.length; i++);", /write length\(\), with the brackets/],
  ["console.log(list.length);", /write length\(\), with the brackets/],
  ["for (let i = 0; i < list.count; i++);", /write count\(\), with the brackets/],
  ["list.begin().value + 1;", /write value\(\), with the brackets/],
  ["list.push(4);", /A QList has no push: write append/],
  ["for (let it = list.begin(); it != list.end(); ++it) {}", /endless loop.*!it\.equals\(end\)/],
])("on a list, %j gets a hint", async (code, hint) => {
  const { outcome } = await record(
    `import { QList, int } from "bucketscope/qt6"; const list = QList.from([1, 2], int); ${code}`,
    2000,
  );
  expect(outcome.message).toMatch(hint);
});

describe("across the editions", () => {
  const setUp = `import { QCache, QList, QPair, int } from "bucketscope/qt6"; import { TArrayList, TList } from "bucketscope/pascal";
import { HashTable } from "bucketscope/textbook"; const list = QList.from([1, 2], int);`;
  const outcomeOf = async (code: string) => (await record(setUp + code)).outcome;

  it.each([
    ["new TList(int).length > 0;", /write length\(\)/],
    ["new TArrayList(int).length === 0;", /write length\(\)/],
    ["new HashTable({ size: 3, hash: (key) => key }).size === 0;", /write size\(\)/],
    ["new QPair(int, int) == new QPair(int, int);", /a\.equals\(b\)/],
  ])("%j gets a hint", async (code, hint) => {
    expect(await outcomeOf(code)).toMatchObject({ state: "done", message: expect.stringMatching(hint) });
  });

  it.each([
    "const same = list, it = list.begin(), none = null; list == same; it == it; list != none; list == it;",
    "list === list.copy(); [list].filter((each) => each !== list.copy()); [] == [];",
    "new TList(int) == new TList(int); new QCache(int, int) == new QCache(int, int);",
    "list.count(list.length()); list.mid(list.size() - list.length()); new TList(int).length(); Array.from(new TArrayList(int, 2));",
  ])("%j gets none", async (code) => {
    expect(await outcomeOf(code)).toEqual({ state: "done" });
  });
});

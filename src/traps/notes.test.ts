import { describe, expect, it } from "vitest";
import { record } from "../testing/record.ts";
import { textOf, type Trap } from "./note.ts";
import { trapNotes } from "./notes.ts";

const SET_UPS = {
  qt6: `import * as qt from "bucketscope/qt6"; const { QHash, QMap, QList, QSet, QString, int, qAsConst } = qt;`,
  qt5: `import * as qt from "bucketscope/qt5"; const { QHash, QHash: QMap, QVector: QList, QSet, QString, int, qAsConst } = qt;`,
};
const CONTAINERS = `const h = QHash.from([[1, 10], [2, 20], [3, 30]], int, int), m = QMap.from([[1, 10], [2, 20]], int, int),
  l = QList.from([1, 2, 4, 5], int), n = new QMap(int, QList.type(int)); n.entry(1).value.append(7);`;

/** Code that starts with `5:` runs on Qt 5. */
function run(code: string, stepLimit?: number) {
  const edition = code.startsWith("5:") ? "qt5" : "qt6";
  return record(`${SET_UPS[edition]}\n${CONTAINERS}\n${code.replace(/^5:/, "")}`, stepLimit);
}

const WALK = "for (let it = h.begin(); !it.equals(h.end()); it.next())";
const INDEXES = "for (let i = 0; i < l.size(); i++)";

const CASES: Record<Trap, { wrong: string[]; right: string[] }> = {
  entry: {
    wrong: [
      "console.log(h.entry(9).value);",
      "5:if (h.entry(9).value === 1) h.clear();",
      "const r = m.entry(9); const twice = r.value * 2;",
      "const v = h.entry(9).value; Math.abs(v);",
      "let sum = 0; for (let k = 0; k < 300; k++) sum += h.entry(k).value;",
      "if (n.entry(9).value.isEmpty()) console.log(1);",
      "const s = new QHash(int, QString); const texts = [s.entry(1).value];",
      "const q = new qt.QMultiHash(int, int); console.log(q.entry(1).value);",
    ],
    right: [
      "h.entry(9).value += 1; h.entry(8).value++; h.entry(7).value ||= 0; (h.entry(6).value as number) = 1;",
      "[h.entry(9).value] = [1]; ({ a: h.entry(8).value } = { a: 1 });",
      "console.log(h.entry(1).value);",
      "h.entry(9);",
      "h.insert(9, h.entry(9).value + 1);",
      "5:h.entry(9).value = h.entry(9).value + 1;",
      "if (m.entry(9).value === 0) { const c = m.copy(); m.insert(9, 1); }",
      "if (!h.entry(9).value) { for (let k = 10; k < 90; k++) h.insert(k, 1); h.insert(9, 1); }",
      "const r = h.entry(9); if (r.value > 5) r.value = 5;",
      "const set = (r) => r.value > 5 && (r.value = 5); set(h.entry(9));",
      "const list = n.entry(9).value; if (l.isEmpty()) list.append(1);",
      "if (n.entry(9).value.isEmpty()) n.entry(9).value.append(1);",
      "function fib(k) { if (k < 4) return 1; if (h.entry(k).value) return h.value(k); const v = fib(k - 1) + fib(k - 2); h.insert(k, v); return v; } fib(40);",
      "const own = { entry: (k) => { h.insert(k, 0); return { value: 1 }; } }; console.log(own.entry(9).value);",
    ],
  },
  begin: {
    wrong: [
      "const c = l.copy(); const x = l.last(); Math.abs(x);",
      `const c = h.copy(); ${WALK} console.log(it.key(), it.value());`,
      "5:const c = h.copy(); if (h.find(1).equals(h.end())) console.log(0);",
      "for (const x of l) console.log(x - l.first());",
      "const c = n.copy(); console.log(n.first().size());",
    ],
    right: [
      "console.log(l.first(), h.begin().value());",
      "const c = l.copy(); console.log(qAsConst(l).first(), l.constBegin().value());",
      "const c = l.copy(); l.begin().setValue(3);",
      `const c = h.copy(); ${WALK} if (it.value() > 99) it.setValue(0);`,
      "const c = l.copy(); l.append(l.first());",
      "const c = l.copy(); const it = l.begin(); if (it.value() > 9) l.erase(it);",
      "const c = l.copy(); qt.qSort(l.begin(), l.end());",
      "const c = n.copy(); n.first().append(1);",
      "const c = n.copy(); const grow = (list) => list.append(1); grow(n.first());",
      "n.value(1).size(); console.log(n.entry(1).value.first());",
    ],
  },
  "shared-iterator": {
    wrong: [
      "const r = h.entry(1); const c = h.copy(); r.value = 5;",
      "5:const it = h.find(2); const c = h.copy(); it.setValue(5);",
      "const it = l.begin(); n.insert(2, l); it.setValue(5);",
    ],
    right: [
      "const c = l.copy(); l.begin().setValue(5); c.entry(0).value = 6;",
      "const it = l.begin(); { using c = l.copy(); } it.setValue(5);",
      "const it = l.begin(); const c = l.copy(); console.log(it.value());",
      "const r = h.entry(1); for (const v of h) r.value += v;",
      "const r = n.entry(1).value.entry(0); n.value(1).size(); r.value = 3;",
      "const it = l.begin(); const alias = l; it.setValue(5);",
    ],
  },
  "remove-in-walk": {
    wrong: [
      `${WALK} if (it.key() === 2) h.remove(2);`,
      `5:try { ${WALK} h.erase(it); } catch {}`,
      "for (const it = l.begin(); !it.equals(l.end()); it.next()) if (it.value() === 4) l.removeOne(4);",
      "const it = new qt.QMutableListIterator(l); while (it.hasNext()) if (it.next() === 4) l.removeOne(4);",
      `${INDEXES} if (l.at(i) % 2 === 0) l.removeAt(i);`,
    ],
    right: [
      "let it = h.begin(); while (!it.equals(h.end())) it = h.erase(it);",
      "const it = new qt.QMutableHashIterator(h); while (it.hasNext()) { it.next(); it.remove(); }",
      "for (const [k] of h.asKeyValueRange()) h.remove(k); for (const x of l) l.removeOne(x);",
      `${WALK} if (it.key() === 2) { h.erase(it); break; }`,
      "5:const it = h.begin(); while (!it.equals(h.end())) { const k = it.key(); it.next(); h.remove(k); }",
      `${INDEXES} if (l.at(i) % 2 === 0) l.removeAt(i--);`,
      `${INDEXES} if (l.at(i) % 2 === 0) { l.removeAt(i); i--; }`,
      `${INDEXES} if (l.at(i) === 2) { l.removeAt(i); break; }`,
      `${INDEXES} if (l.at(i) === 2) { l.removeAt(i); l.insert(i, 3); }`,
      `${INDEXES} if (l.at(i) === 5) l.removeAt(i);`,
      `${INDEXES} l.removeAt(i);`,
      "for (let i = l.size() - 1; i >= 0; i--) if (l.at(i) % 2 === 0) l.removeAt(i);",
    ],
  },
  "dead-reference": {
    wrong: [
      "const r = h.entry(1); for (let k = 4; k < 70; k++) h.insert(k, 0); r.value = 1;",
      "const r = h.entry(1); h.reserve(200); try { console.log(r.value); } catch {}",
    ],
    right: [
      "5:const r = h.entry(1); for (let k = 4; k < 70; k++) h.insert(k, 0); r.value = 1;",
      "const r = h.entry(1); h.insert(4, 0); r.value = 1;",
      "let r = h.entry(1); h.reserve(200); r = h.entry(1); r.value = 1;",
      "const r = h.entry(1); h.remove(1); try { r.value = 1; } catch {}",
    ],
  },
  "find-end": {
    wrong: [
      "5:const e = h.end(); const c = h.copy(); const it = h.find(9); console.log(e.equals(it));",
      "const c = m.copy(); const e = m.constEnd(); console.log(m.find(1).equals(e));",
    ],
    right: [
      "const e = m.constEnd(); console.log(m.find(9).equals(e));",
      "const c = m.copy(); const e = m.constEnd(); console.log(m.constFind(9).equals(e));",
      "const c = m.copy(); const it = m.find(1); const e = m.end(); if (!it.equals(e)) it.setValue(0);",
      "const c = h.copy(); const e = h.constEnd(); const it = h.find(1); if (!it.equals(e)) it.setValue(0);",
    ],
  },
  "by-value": {
    wrong: [
      "n.value(9).append(1);",
      "using c = n.value(1); if (!c.contains(3)) c.append(3);",
      "class Shop { list = l; items() { return this.list.copy(); } } new Shop().items().append(1);",
      "h.values().push(1);",
    ],
    right: [
      "const c = n.value(1); c.append(3); n.insert(1, c);",
      "const c = n.value(1); c.append(3); console.log(c.size());",
      "const c = n.value(1); for (const x of [3, 3]) if (!c.contains(x)) c.append(x);",
      "const c = n.value(1); const show = () => c.size(); c.append(3); show();",
      "n.begin().value().append(1); n.first().append(2); n.entry(1).value.append(3);",
      "console.log(n.value(1).removeAll(7), h.keys().sort());",
      "const fresh = () => l.copy(); const mine = fresh(); mine.append(1);",
      "const items = () => l; items().append(1);",
      "let kept; const make = () => l.copy(); const get = () => (kept ??= make()); get().append(1);",
    ],
  },
  order: {
    wrong: [
      'console.log(h.keys().join() === "1,2,3");',
      "const keys = h.keys(); console.log(keys.length, keys[0] === 1);",
      "console.log(JSON.stringify(h.values()) === JSON.stringify([10, 20, 30]));",
      "const g = QHash.from(h.asKeyValueRange(), int, int); console.log(String(h.keys()) === String(g.keys()));",
      "console.log(h.constBegin().key() === 1);",
      "const list = QList.from(h.keys(), int); qt.qBinaryFind(list, 2);",
    ],
    right: [
      'console.log(h.keys().sort().join() === "1,2,3", m.keys().join() === "1,2");',
      "const keys = h.keys(); keys.sort(); console.log(keys[0] === 1);",
      "const list = QList.from(h.keys(), int); qt.qSort(list); qt.qBinaryFind(list, 2);",
      "console.log(h.keys(), h.keys().join(), h.keys().length === 3, h.keys().includes(1));",
      "while (!h.isEmpty()) h.remove(h.keys()[0]);",
      "const [keys, values] = [h.keys(), h.values()]; console.log(h.value(keys[1]) === values[1]);",
      "h.remove(2); h.remove(3); console.log(h.keys()[0] === 1);",
      'console.log(h.keys().join() === "");',
    ],
  },
};

describe.each(Object.entries(CASES))("%s", (trap, { wrong, right }) => {
  it.each(wrong)("is noted once in: %s", async (code) => {
    expect(trapNotes((await run(code)).run)).toMatchObject([{ trap, line: 4 }]);
  });

  it.each(right)("is not noted in: %s", async (code) => {
    const recorded = await run(code);
    expect(recorded.outcome).toEqual({ state: "done" });
    expect(trapNotes(recorded.run).map(textOf)).toEqual([]);
  });
});

it("keeps a few sightings of a trap that an endless loop meets, and gives one note", async () => {
  const recorded = await run("for (;;) n.value(1).append(2);", 100_000);
  expect(recorded.run.lookout.sightings.all.size).toBe(16);
  expect(trapNotes(recorded.run)).toMatchObject([{ trap: "by-value" }]);
});

it("does not blame a read whose write may have been cut off", async () => {
  const recorded = await run("if (!h.entry(9).value) { for (;;); h.insert(9, 1); }", 1000);
  expect(recorded.outcome.state).toBe("stopped");
  expect(trapNotes(recorded.run)).toEqual([]);
});

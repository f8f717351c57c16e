// The recorder looks at the snippet's values without running any of its code.
import { expect, it } from "vitest";
import { record } from "../testing/record.ts";
import { QT5, finishedRun, outputOf } from "../testing/replay.ts";

const SPY = `${QT5}
  const spy = (name) => { console.log("CALLED " + name); return name; };
  const traps = Object.fromEntries(Reflect.ownKeys(Reflect).filter((name) => typeof name === "string")
    .map((name) => [name, (...args) => (spy(name), Reflect[name](...args))]));`;

const VALUES = {
  "a getter": "{ get x() { return spy('get'); } }",
  "a getter in an array": "Object.defineProperty([0], 0, { get: () => spy('get') })",
  conversions: `{ toString: () => spy('toString'), valueOf: () => spy('valueOf'), toJSON: () => spy('toJSON'),
    [Symbol.toPrimitive]: () => spy('toPrimitive') }`,
  "a tag": "{ get [Symbol.toStringTag]() { return spy('tag'); } }",
  "a class's name": "new (class { static get name() { return spy('name'); } })()",
  "a function's name": "Object.defineProperty(() => {}, 'name', { get: () => spy('name') })",
  "a subclass of Map": `new (class extends Map { get size() { return spy('size'); } entries() { spy('entries'); }
    [Symbol.iterator]() { spy('iterator'); } })([[1, 2]])`,
  "a subclass of Array": "new (class extends Array { [Symbol.iterator]() { spy('iterator'); } })(2)",
  "a subclass of Date": "new (class extends Date { toISOString() { return spy('iso'); } })(0)",
  "a subclass of a container": "new (class extends QSet { size() { return spy('size'); } })(int)",
  "an error": "new (class extends Error { get message() { return spy('message'); } })()",
  "a generator": "(function* () { yield spy('next'); })()",
  "a proxy": "new Proxy({ a: 1 }, traps)",
  "a proxy of an array": "new Proxy([1], traps)",
  "a proxy of a function": "new Proxy(() => {}, traps)",
  "a revocable proxy": "Proxy.revocable({}, traps).proxy",
  "a proxy as prototype": "Object.create(new Proxy({}, traps))",
  "a proxy as class": "Object.create({ constructor: new Proxy(class {}, traps) })",
};
const calls = (output: string[]) => output.filter((line) => line.startsWith("CALLED"));

it.each(Object.entries(VALUES))(
  "leaves %s alone in a variable, a parameter and the console",
  async (_, value) => {
    const run = await finishedRun(`${SPY}
    const value = ${value};
    const holder = { list: [value], map: new Map([[value, new QSet(int)]]) };
    ((parameter) => parameter)(value);
    console.log(value, holder);`);
    expect(calls(outputOf(run))).toEqual([]);
  },
);

it.each(Object.entries(VALUES))("leaves %s alone when it is thrown", async (_, value) => {
  const { run, outcome } = await record(`${SPY} throw ${value};`);
  expect(outcome.state).toBe("failed");
  expect(calls(outputOf(run))).toEqual([]);
});

it("labels a node without its key's or value's toString", async () => {
  const run = await finishedRun(`${SPY}
    class Key { hash() { return 1; } equals() { return true; } toString() { return spy("toString"); } }
    const hash = new QHash(Key, Key);
    hash.entry(new Key()).value;
    console.log(hash);`);
  expect(outputOf(run)).toEqual(["QHash {Key {} => Key {}}"]);
});

it("finishes even with a proxy that it cannot tell from an object", async () => {
  const run = await finishedRun(
    `${SPY} const hidden = new globalThis.Proxy({ a: 1 }, traps); console.log(hidden.a);`,
  );
  expect(outputOf(run)).toContain("1");
});

it("notices the snippet's own use of such values", async () => {
  const run = await finishedRun(`${SPY} (${VALUES["a getter"]}).x; "a" in ${VALUES["a proxy"]};`);
  expect(outputOf(run)).toEqual(["CALLED get", "CALLED has"]);
});

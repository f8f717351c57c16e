import { describe, expect, it } from "vitest";
import { QT5, finishedRun, playheadAt, positionOf } from "../testing/replay.ts";
import { inspectScene } from "../testing/scene-inspection.ts";
import { framesAt } from "../timeline/variables.ts";

/** The state when the statement `debugger` is about to run. */
async function pausedIn(code: string, turn = 1) {
  const run = await finishedRun(QT5 + code);
  const playhead = playheadAt(run, positionOf(run, "debugger", turn));
  const { scene } = playhead;
  const cast = scene.cast();
  const namesOf = (target: number) => cast.namesOf(target).map(({ text }) => text);
  const { frames } = framesAt(playhead, 100);
  return {
    variables: frames.flatMap(({ variables }) => variables.map(({ name, text }) => `${name} = ${text}`)),
    functions: frames.map(({ scope }) => scope.name).filter(Boolean),
    handles: cast.handles.map(namesOf),
    pointers: cast.pointers.map(namesOf),
    items: cast.handles.map((handle) =>
      (inspectScene(scene, handle).buckets ?? []).flatMap(([, items]) => items),
    ),
  };
}

describe("variables", () => {
  it("have their value of that step, and appear once they have one", async () => {
    const code = "let n = 1; for (const word of ['a', 'b']) { n *= 2; debugger; } const late = 0;";
    expect((await pausedIn(code, 1)).variables).toEqual(["n = 2", 'word = "a"']);
    expect((await pausedIn(code, 2)).variables).toEqual(["n = 4", 'word = "b"']);
  });

  it("go with their scope", async () => {
    const { variables } = await pausedIn("let a = 1; { let b = 2; } ((c) => c)(3); debugger;");
    expect(variables).toEqual(["a = 1"]);
  });

  it("are kept for each frame of a recursion", async () => {
    const { variables, functions } = await pausedIn(
      "function down(n) { if (n) down(n - 1); else debugger; } down(2);",
    );
    expect(functions).toEqual(["down", "down", "down"]);
    expect(variables.filter((text) => text.startsWith("n "))).toEqual(["n = 2", "n = 1", "n = 0"]);
  });

  it("follow a change inside an object, under each of its names", async () => {
    const { variables } = await pausedIn("const a = [1]; const b = a; const c = { a }; b.push(2); debugger;");
    expect(variables).toEqual(["a = [1, 2]", "b = [1, 2]", "c = {a: [1, 2]}"]);
  });

  it("follow a write from a closure", async () => {
    const { variables } = await pausedIn("let n = 0; [1, 2].forEach((x) => { n += x; }); debugger;");
    expect(variables).toEqual(["n = 3"]);
  });

  it("are dropped when an exception leaves their function", async () => {
    const { variables, functions } = await pausedIn("try { ((x) => { throw x; })(1); } catch {} debugger;");
    expect([variables, functions]).toEqual([[], []]);
  });

  it("show a container's type", async () => {
    const { variables } = await pausedIn("const stock = new QHash(QString, int); debugger;");
    expect(variables).toEqual(["stock = QHash<QString, int>"]);
  });
});

describe("a container's names", () => {
  it.each([
    ["a variable", "const a = new QSet(int);", [["a"]]],
    ["two variables", "const a = new QSet(int); const b = a;", [["a", "b"]]],
    ["a copy", "const a = new QSet(int); const b = a.copy();", [["a"], ["b"]]],
    ["an element", "const rows = [0, 0, new QSet(int)];", [["rows[2]"]]],
    ["an element pushed later", "const rows = []; rows.push(new QSet(int));", [["rows[0]"]]],
    ["an element popped", "const rows = [new QSet(int)]; rows.pop();", []],
    ["a field", "const shop = { stock: { 'a b': new QSet(int) } };", [['shop.stock["a b"]']]],
    ["a Map's value", "const byName = new Map([['x', new QSet(int)]]);", [['byName.get("x")']]],
    ["a variable assigned anew", "let a = new QSet(int); const b = a; a = new QSet(int);", [["b"], ["a"]]],
    ["a variable cleared", "let a = new QSet(int); a = null;", []],
    [
      "a function's result",
      "function make() { const inner = new QSet(int); return inner; } const a = make();",
      [["a"]],
    ],
  ])("are right for %s", async (_, code, names) => {
    expect((await pausedIn(`${code} debugger;`)).handles).toEqual(names);
  });

  it("include this.items inside a method", async () => {
    const code =
      "class Bag { items = new QSet(int); add() { this.items.insert(1); debugger; } } const bag = new Bag(); bag.add();";
    expect((await pausedIn(code)).handles).toEqual([["bag.items", "this.items"]]);
  });

  it("include this.items as soon as a constructor has set it", async () => {
    const code = "class Bag { items; constructor() { this.items = new QSet(int); debugger; } } new Bag();";
    expect((await pausedIn(code)).handles).toEqual([["this.items"]]);
  });

  it("include a parameter for each frame of a recursion, until it returns", async () => {
    const code =
      "function fill(s, n) { if (n) fill(s, n - 1); debugger; } const a = new QSet(int); fill(a, 2);";
    expect((await pausedIn(code, 1)).handles).toEqual([["a", "s", "s", "s"]]);
    expect((await pausedIn(code, 3)).handles).toEqual([["a", "s"]]);
  });

  it("are given to iterators too", async () => {
    const { pointers } = await pausedIn(
      "const a = QSet.from([1], int); const it = a.constBegin(); debugger;",
    );
    expect(pointers).toEqual([["it"]]);
  });
});

describe("a container without a name", () => {
  it("is drawn while its statement runs, and then folds away", async () => {
    const run = await finishedRun(`${QT5}new QSet(int).insert(1); debugger;`);
    const next = positionOf(run, "debugger");
    const drawn = [next - 1, next].map((position) => playheadAt(run, position).scene.cast().handles.length);
    expect(drawn).toEqual([1, 0]);
  });

  it("stays while it counts in the ref of a named block", async () => {
    const code = "const a = QSet.from([1], int); a.copy(); debugger; a.insert(2); debugger;";
    expect((await pausedIn(code, 1)).handles).toEqual([["a"], []]);
    expect((await pausedIn(code, 2)).handles).toEqual([["a"]]);
  });

  it("stays for the whole of the loop that walks it", async () => {
    const code = "for (const n of QSet.from([1, 2], int)) debugger; debugger;";
    expect((await pausedIn(code, 2)).items).toContainEqual([["1"], ["2"]]);
    expect((await pausedIn(code, 3)).handles).toEqual([]);
  });
});

describe("an object that was lent out", () => {
  const BOXES =
    "class Box { n = 0; bump() { this.n++; } } const boxes = new QHash(int, Box); boxes.entry(1);";

  it.each([
    ["through entry", "boxes.entry(1).value.n = 1;"],
    ["through an iterator", "boxes.begin().value().n = 1;"],
    ["by its own method", "boxes.entry(1).value.bump();"],
    ["in a later statement", "const box = boxes.entry(1).value; let other = 0; box.n = 1;"],
    ["in a function", "((box) => { box.n = 1; })(boxes.entry(1).value);"],
  ])("is labelled again after a change %s", async (_, change) => {
    expect((await pausedIn(`${BOXES} ${change} debugger;`)).items).toEqual([[["1", "Box(1)"]]]);
  });

  it("no longer labels a node that has been overwritten", async () => {
    const code = `${BOXES} const old = boxes.entry(1).value; boxes.insert(1, new Box()); old.n = 5; debugger;`;
    expect((await pausedIn(code)).items).toEqual([[["1", "Box(0)"]]]);
  });

  it("is labelled again however many others have been lent since", async () => {
    const code = `${BOXES} const first = boxes.entry(1).value;
      for (let key = 2; key < 50; key++) boxes.entry(key).value.n = 0;
      first.n = 1; debugger;`;
    expect((await pausedIn(code)).items[0][0]).toEqual(["1", "Box(1)"]);
  });
});

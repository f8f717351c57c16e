import { describe, expect, it } from "vitest";
import { record } from "../testing/record.ts";
import { QT5, outputOf, playheadAt } from "../testing/replay.ts";

/** Records a snippet in which `‸` marks where the problem is to be shown. */
async function expectFailure(marked: string, message: RegExp) {
  const lines = marked.slice(0, marked.indexOf("‸")).split("\n");
  const { outcome } = await record(marked.replace("‸", ""));
  expect(outcome).toEqual({
    state: "failed",
    message: expect.stringMatching(message),
    position: { line: lines.length, column: lines[lines.length - 1].length + 1 },
  });
}

describe("an exception", () => {
  it.each([
    ["let a: number = 1;\nthrow ‸new RangeError('far');", /^RangeError: far$/],
    ["const a: { b: 1 } = null!;\nconst c: number = a.‸b;", /^TypeError: .*null/],
    ["function f<T>(a: T) {\n  return a + ‸missing;\n}\nf(1);", /missing is not defined$/],
    ["let a;\n  ‸throw { code: 1 };", /threw \{code: 1\}, and nothing caught it/],
    ["try {\n  ‸throw 'text';\n} finally {\n  let tidy;\n}", /threw "text"/],
    ["await null;\nawait Promise.reject(‸new Error('no'));", /^Error: no$/],
    [`${QT5}\nconst set = new QSet(int);\nset.‸insert("one");`, /the string "one"/],
    [`${QT5}\nconst set = new QSet(int);\nset.dispose();\nset.‸size();`, /disposed/],
    [
      `${QT5}class Key {\n  hash() { throw ‸new Error("mine"); }\n  equals() {}\n}\nnew QSet(Key).insert(new Key());`,
      /mine/,
    ],
    ["\n‸new QHash();", /Import it: import \{ QHash \} from "bucketscope\/qt\d";$/],
  ])("is placed in %j", (marked, message) => expectFailure(marked, message));

  it("explains an endless recursion", async () => {
    const { outcome } = await record("function f(n) {\n  return f(n + 1);\n}\nf(0);");
    expect(outcome).toMatchObject({
      state: "failed",
      message: expect.stringMatching(/keeps calling itself/),
    });
    expect(outcome.position?.line).toBe(2);
  });

  it("keeps the steps, containers and output before it", async () => {
    const { run } = await record(
      `${QT5}const set = QSet.from([1], int); console.log("a"); null.b; console.log("c");`,
    );
    const end = playheadAt(run, run.length);
    expect(outputOf(run)).toEqual(["a"]);
    expect(end.step?.kind).toBe("fail");
    expect(end.scene.cast().blocks).toHaveLength(1);
  });
});

describe("an import that does not exist", () => {
  it.each([
    ['import { ‸QHsah } from "bucketscope/qt5"; QHsah;', /has no QHsah\. Did you mean QHash\?/],
    ['import { ‸qset } from "bucketscope/qt5"; qset;', /Did you mean QSet\?/],
    ['import { ‸Dictionary } from "bucketscope/qt5"; Dictionary;', /Its containers are .*QHash.*QSet/],
    ['import { ‸QHash } from "bucketscope"; QHash;', /Import it from "bucketscope\/qt\d"/],
    ['import { ‸QMap } from "bucketscope/qt5"; QMap;', /has no QMap\. Import it from "bucketscope\/qt6"\./],
    ['import { ‸Qmap } from "bucketscope/qt5"; Qmap;', /Did you mean QMap, from "bucketscope\/qt6"\?/],
    ['import { ‸Dictionary } from "bucketscope"; Dictionary;', /qt5", "bucketscope\/qt6"/],
    ['import { QSet } from "bucketscope/qt6"; QSet; ‸QHash;', /import \{ QHash \} from "bucketscope\/qt6"/],
    ['import ‸QHash from "bucketscope/qt5"; QHash;', /no default export\. Put the names in braces/],
    ['import { x } from ‸"lodash"; x;', /no module "lodash".*"bucketscope\/qt5"/],
    ['import { ‸toString } from "bucketscope/qt5"; toString;', /has no toString/],
  ])("gets a hint in %j", (marked, message) => expectFailure(marked, message));
});

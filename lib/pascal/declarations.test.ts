import ts from "typescript";
import { expect, test } from "vitest";
import { compileDeclarations } from "../testing/declarations.ts";

const ARRAY =
  "append clear firstEntry insert isEmpty lastEntry length prepend remove removeRange value valueOptional";
const MEMBERS = {
  TMultiHash: "firstEntry insert isEmpty numEntries remove search searchDefault searchOptional",
  TMultiArray: ARRAY,
  TArrayList: `${ARRAY} indexOf setValue sort`,
  TList: "append clear findEntry firstEntry isEmpty lastEntry length nthEntry prepend remove sort",
};

test("the emitted declarations pass the type tests, and give each class just its members", () => {
  const { program, files, file } = compileDeclarations(["pascal/types.test-d.ts"]);
  const problems = files.flatMap((each) => program.getSemanticDiagnostics(each));
  expect(problems.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"))).toEqual([]);

  const checker = program.getTypeChecker();
  const edition = checker.getSymbolAtLocation(file("pascal/index.d.ts")) as ts.Symbol;
  for (const [name, members] of Object.entries(MEMBERS)) {
    const exported = checker.getAliasedSymbol(
      checker.tryGetMemberInModuleExports(name, edition) as ts.Symbol,
    );
    const declared = checker
      .getDeclaredTypeOfSymbol(exported)
      .getProperties()
      .map((member) => member.name);
    expect(declared.filter((member) => /^[a-z]/.test(member)).sort()).toEqual(members.split(" ").sort());
  }
}, 60_000);

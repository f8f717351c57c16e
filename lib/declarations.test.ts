import { relative } from "node:path";
import ts from "typescript";
import { beforeAll, describe, expect, test } from "vitest";
import { compileDeclarations, type Declarations } from "./testing/declarations.ts";
import { MEMBERS } from "./testing/members.ts";

let declarations: Declarations;
let checker: ts.TypeChecker;

beforeAll(() => {
  const typeTests = ts.sys.readDirectory(import.meta.dirname, [".test-d.ts"]);
  declarations = compileDeclarations(typeTests.map((path) => relative(import.meta.dirname, path)));
  checker = declarations.program.getTypeChecker();
}, 120_000);

function exportsOf(edition: string): Map<string, ts.Symbol> {
  const module = checker.getSymbolAtLocation(declarations.file(`${edition}/index.d.ts`)) as ts.Symbol;
  return new Map(
    checker
      .getExportsOfModule(module)
      .map((symbol) => [
        symbol.name,
        symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
      ]),
  );
}

function publicMembers(type: ts.Type): ts.Symbol[] {
  return type.getProperties().filter(({ declarations: [declaration] = [] }) => {
    if (!declaration || ts.getNameOfDeclaration(declaration)?.getText() === "#private") return false;
    return !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier);
  });
}

function membersOf(symbol: ts.Symbol | undefined): ts.Symbol[] {
  return publicMembers(checker.getDeclaredTypeOfSymbol(symbol as ts.Symbol));
}

/** Each overload of a function, with its doc comment. */
function overloads(owner: string, type: ts.Type): [name: string, comment: string][] {
  return [...type.getCallSignatures(), ...type.getConstructSignatures()].map((signature) => [
    owner + checker.signatureToString(signature),
    ts.displayPartsToString(signature.getDocumentationComment(checker)),
  ]);
}

test("the emitted declarations compile, and pass the type tests", () => {
  const { program, files } = declarations;
  const problems = files
    .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)])
    .map(({ file, start = 0, messageText }) => {
      const line = (file?.getLineAndCharacterOfPosition(start).line ?? 0) + 1;
      return `${file?.fileName}:${line}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`;
    });
  expect(problems).toEqual([]);
});

test("they hold no any", () => {
  const holdsAny = (node: ts.Node): boolean =>
    node.kind === ts.SyntaxKind.AnyKeyword || !!ts.forEachChild(node, holdsAny);
  expect(declarations.files.filter(holdsAny).map((file) => file.fileName)).toEqual([]);
});

const namesIn = (list: string) => list.split(/\s+/).filter(Boolean);

describe.each(Object.entries(MEMBERS))("%s", async (edition, { classes, functions }) => {
  const module = await import(`./${edition}/index.ts`);

  test("has its functions", () => {
    expect(namesIn(functions).filter((name) => typeof module[name] !== "function")).toEqual([]);
  });

  test.each(Object.entries(classes))("%s has its members, in its type and at run time", (name, list) => {
    const members = namesIn(list);
    // A member with a `this` parameter is in the type of classes that cannot call it, too.
    const declared = membersOf(exportsOf(edition).get(name))
      .filter(
        (member) =>
          members.includes(member.name) ||
          !checker.getTypeOfSymbol(member).getCallSignatures()[0]?.thisParameter,
      )
      .map((member) => member.name);
    // A pair has fields in place of listed members.
    if (name !== "QPair")
      expect(declared.filter((member) => !member.startsWith("__@")).sort()).toEqual(members.toSorted());
    const { prototype } = module[name];
    expect(members.filter((member) => typeof prototype[member] !== "function")).toEqual([]);
  });

  test("every method says what it costs and whether it detaches", () => {
    const owners = [...exportsOf(edition)].filter(
      ([name]) => (name in classes && name !== "QPair") || name.endsWith("Iterator"),
    );
    const methods = owners.flatMap(([owner, symbol]) =>
      membersOf(symbol).flatMap((member) =>
        overloads(`${owner}.${member.name}`, checker.getTypeOfSymbol(member)),
      ),
    );
    expect(methods.length).toBeGreaterThan(40);
    const cost = /O\(|look-up|insertion|removal|Costs/;
    // Pascal shares nothing.
    const detaching = edition === "pascal" ? /./ : /detach/i;
    expect(methods.filter(([, comment]) => !cost.test(comment) || !detaching.test(comment))).toEqual([]);
  });

  test("every function, constructor and static member says what it costs", () => {
    const callable = [...exportsOf(edition)]
      .filter(
        ([name, symbol]) =>
          symbol.flags & ts.SymbolFlags.Value && !/(Error|Exception)$/.test(name) && name in module,
      )
      .flatMap(([name, symbol]) => {
        const type = checker.getTypeOfSymbol(symbol);
        const statics = publicMembers(type).flatMap((member) =>
          overloads(`${name}.${member.name}`, checker.getTypeOfSymbol(member)),
        );
        return [...overloads(name, type), ...statics];
      });
    expect(callable.length).toBeGreaterThan(8);
    expect(callable.filter(([, comment]) => !/O\(|Costs/.test(comment))).toEqual([]);
  });
});

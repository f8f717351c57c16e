import ts from "typescript";
import { beforeAll, expect, test } from "vitest";
import { compileDeclarations, type Declarations } from "../testing/declarations.ts";
import { QT5_MEMBERS } from "../testing/qt5-members.ts";
import * as qt5 from "./index.ts";

let declarations: Declarations;
let checker: ts.TypeChecker;
let exported: ts.Symbol[];

beforeAll(() => {
  declarations = compileDeclarations(["qt5/types.test-d.ts"]);
  checker = declarations.program.getTypeChecker();
  exported = checker
    .getExportsOfModule(checker.getSymbolAtLocation(declarations.file("qt5/index.d.ts")) as ts.Symbol)
    .map((symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol));
}, 60_000);

function publicMembers(type: ts.Type): ts.Symbol[] {
  return type.getProperties().filter(({ valueDeclaration: declaration }) => {
    if (!declaration || ts.getNameOfDeclaration(declaration)?.getText() === "#private") return false;
    return !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier);
  });
}

function membersOf(name: string): ts.Symbol[] {
  return publicMembers(
    checker.getDeclaredTypeOfSymbol(exported.find((symbol) => symbol.name === name) as ts.Symbol),
  );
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

test.each(Object.entries(QT5_MEMBERS))(
  "%s has its members and no others, in its type and at run time",
  (name, list) => {
    const members = list.split(/\s+/);
    const declared = membersOf(name).map((member) => member.name);
    expect(declared.filter((member) => !member.startsWith("__@")).sort()).toEqual(members.toSorted());
    const { prototype } = qt5[name as keyof typeof QT5_MEMBERS];
    expect(members.filter((member) => typeof Reflect.get(prototype, member) !== "function")).toEqual([]);
  },
);

test("every method says what it costs and whether it detaches", () => {
  const owners = exported
    .map(({ name }) => name)
    .filter((name) => name in QT5_MEMBERS || name.endsWith("Iterator"));
  const methods = owners.flatMap((owner) =>
    membersOf(owner).flatMap((member) =>
      overloads(`${owner}.${member.name}`, checker.getTypeOfSymbol(member)),
    ),
  );
  expect(methods.length).toBeGreaterThan(200);
  const cost = /O\(|look-up|insertion|removal|Costs/;
  expect(methods.filter(([, comment]) => !cost.test(comment) || !/detach/i.test(comment))).toEqual([]);
});

test("every function, constructor and static member says what it costs", () => {
  const callable = exported
    .filter(
      (symbol) => symbol.flags & ts.SymbolFlags.Value && !symbol.name.endsWith("Error") && symbol.name in qt5,
    )
    .flatMap((symbol) => {
      const type = checker.getTypeOfSymbol(symbol);
      const statics = publicMembers(type).flatMap((member) =>
        overloads(`${symbol.name}.${member.name}`, checker.getTypeOfSymbol(member)),
      );
      return [...overloads(symbol.name, type), ...statics];
    });
  expect(callable.length).toBeGreaterThan(25);
  expect(callable.filter(([, comment]) => !/O\(/.test(comment))).toEqual([]);
});

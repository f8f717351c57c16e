import ts from "typescript";

/**
 * The library's aliases, interfaces and classes by name. A name that also stands for something else maps to `undefined`.
 *
 * @param {ts.Program} program
 */
export function namedTypes(program) {
  /** @type {Map<string, ts.TypeAliasDeclaration | ts.InterfaceDeclaration | ts.ClassDeclaration | undefined>} */
  const types = new Map();
  /** @param {ts.Node} node */
  function visit(node) {
    if (ts.isTypeParameterDeclaration(node)) types.set(node.name.text, undefined);
    else if (
      ts.isTypeAliasDeclaration(node) ||
      ts.isInterfaceDeclaration(node) ||
      ts.isClassDeclaration(node)
    ) {
      if (node.name) types.set(node.name.text, types.has(node.name.text) ? undefined : node);
    }
    node.forEachChild(visit);
  }
  for (const file of program.getSourceFiles()) if (!program.isSourceFileDefaultLibrary(file)) visit(file);
  return types;
}

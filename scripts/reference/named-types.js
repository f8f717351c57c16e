import ts from "typescript";

/**
 * The library's aliases and interfaces by name. A name that also stands for something else maps to `undefined`.
 *
 * @param {ts.Program} program
 */
export function namedTypes(program) {
  /** @type {Map<string, ts.TypeAliasDeclaration | ts.InterfaceDeclaration | undefined>} */
  const types = new Map();
  /** @param {ts.Node} node */
  function visit(node) {
    if (ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node))
      types.set(node.name.text, types.has(node.name.text) ? undefined : node);
    else if ((ts.isTypeParameterDeclaration(node) || ts.isClassDeclaration(node)) && node.name)
      types.set(node.name.text, undefined);
    node.forEachChild(visit);
  }
  for (const file of program.getSourceFiles()) if (!program.isSourceFileDefaultLibrary(file)) visit(file);
  return types;
}

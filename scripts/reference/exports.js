// Reads what each edition exports from the built declarations, as a user's editor would.
// The checker resolves inheritance, so a class lists every member with its own types, whichever base declares it.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { namedTypes } from "./named-types.js";

/** @typedef {{ code: string, doc: string }} Form One overload, or a property. `doc` is Markdown. */
/** @typedef {{ name: string, forms: Form[] }} Member */
/** @typedef {"Containers" | "Iterators" | "Other classes" | "Functions" | "Constants" | "Errors" | "Types" | "Types in signatures"} Group */
/** @typedef {{ name: string, group: Group, doc: string, forms: Form[], members: Member[] }} Export */
/** @typedef {{ name: string, exports: Export[] }} Edition */

const FORMAT = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;

/**
 * @param {string} root The package's folder.
 * @returns {Edition[]}
 */
export function readEditions(root) {
  /** @type {Record<string, { types?: string }>} */
  const entries = JSON.parse(readFileSync(join(root, "package.json"), "utf8")).exports;
  const editions = Object.entries(entries).flatMap(([path, { types }]) =>
    types && path !== "." ? [{ name: path.slice(2), file: join(root, types) }] : [],
  );
  const program = ts.createProgram(
    editions.map(({ file }) => file),
    {
      strict: true,
      target: ts.ScriptTarget.ES2022,
      lib: ["lib.es2023.d.ts", "lib.esnext.disposable.d.ts"],
      types: [],
    },
  );
  const reader = new Reader(program);
  return editions.map(({ name, file }) => ({ name, exports: reader.exportsOf(file) }));
}

class Reader {
  /** @param {ts.Program} program */
  constructor(program) {
    this.program = program;
    this.checker = program.getTypeChecker();
    this.namedTypes = namedTypes(program);
  }

  /** @param {string} path */
  exportsOf(path) {
    const file = this.program.getSourceFile(path);
    const module = file && this.checker.getSymbolAtLocation(file);
    if (!module) throw new Error(`${path} is missing; build the library first.`);
    const exports = this.checker.getExportsOfModule(module).map((symbol) => this.describe(symbol));
    return [...exports, ...this.mentionedBy(exports)].sort(byName);
  }

  /**
   * The types that signatures name, but the edition does not export, and those that these name in turn.
   *
   * @param {Export[]} listed
   * @returns {Export[]}
   */
  mentionedBy(listed) {
    const forms = listed.flatMap((each) => [
      ...each.forms,
      ...each.members.flatMap((member) => member.forms),
    ]);
    const names = new Set(forms.flatMap(({ code }) => code.match(/\w+/g) ?? []));
    for (const { name } of listed) names.delete(name);
    const found = [...names].flatMap((name) => this.mention(name) ?? []);
    return found.length === 0 ? [] : [...found, ...this.mentionedBy([...listed, ...found])];
  }

  /**
   * A base class gets only its comment, since the public classes list its members.
   *
   * @param {string} name
   * @returns {Export | undefined}
   */
  mention(name) {
    const declaration = this.namedTypes.get(name);
    const symbol = declaration?.name && this.checker.getSymbolAtLocation(declaration.name);
    if (!symbol) return undefined;
    const group = "Types in signatures";
    if (symbol.flags & ts.SymbolFlags.Class)
      return { name, group, doc: this.docOf(symbol), forms: [], members: [] };
    return { ...this.describe(symbol), group };
  }

  /**
   * @param {ts.Symbol} exported
   * @returns {Export}
   */
  describe(exported) {
    const { checker } = this;
    const { name } = exported;
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const bare = { name, doc: this.docOf(symbol), forms: [], members: [] };
    const declared = symbol.flags & ts.SymbolFlags.Type ? checker.getDeclaredTypeOfSymbol(symbol) : undefined;

    if (!(symbol.flags & ts.SymbolFlags.Value)) {
      const alias = symbol.declarations?.find(ts.isTypeAliasDeclaration);
      if (!alias) return { ...bare, group: "Types", members: this.membersOf(declared) };
      const whole = alias.getText().replace(/^export /, "");
      // How a type is computed is the library's own business, once a comment has said what comes of it.
      const code = bare.doc && isComputed(alias.type) ? whole.slice(0, whole.indexOf(" = ")) : whole;
      return { ...bare, group: "Types", forms: [{ code, doc: "" }] };
    }

    const value = checker.getTypeOfSymbol(symbol);
    const constructors = value.getConstructSignatures();
    if (constructors.length === 0 && !(symbol.flags & ts.SymbolFlags.Class)) {
      const group = value.getCallSignatures().length > 0 ? "Functions" : "Constants";
      return { ...bare, group, doc: "", forms: this.formsOf(name, symbol) };
    }

    const instance = declared ?? constructors[0].getReturnType();
    const group = groupOf(name, instance);
    if (group === "Errors") return { ...bare, group };
    // A constructor without a comment is the library's own business.
    const forms = constructors.map((each) => this.formOf(`new ${name}`, each)).filter(({ doc }) => doc);
    const usable = (/** @type {Member} */ member) =>
      forms.length === 0 || this.isCallable(instance, member.name);
    const members = [...this.membersOf(value, `${name}.`), ...this.membersOf(instance).filter(usable)];
    return { ...bare, group, forms, members };
  }

  /**
   * @param {ts.Type | undefined} type
   * @returns {Member[]}
   */
  membersOf(type, prefix = "") {
    return (type?.getProperties() ?? [])
      .filter((symbol) => this.isPublic(symbol))
      .map((symbol) => {
        const name = prefix + this.checker.symbolToString(symbol);
        return { name, forms: this.formsOf(name, symbol) };
      })
      .sort(byName);
  }

  /**
   * A forward iterator inherits the methods that go back, but their `this` parameter refuses it.
   *
   * @param {ts.Type} instance
   * @param {string} name
   */
  isCallable(instance, name) {
    const { checker } = this;
    const member = instance.getProperty(name);
    const signatures = member ? checker.getTypeOfSymbol(member).getCallSignatures() : [];
    return (
      signatures.length === 0 ||
      signatures.some(
        ({ thisParameter, typeParameters }) =>
          !thisParameter ||
          typeParameters ||
          checker.isTypeAssignableTo(instance, checker.getTypeOfSymbol(thisParameter)),
      )
    );
  }

  /**
   * Leaves out what JavaScript itself provides, and the brands that exist in types alone.
   *
   * @param {ts.Symbol} symbol
   */
  isPublic(symbol) {
    const [declaration] = symbol.declarations ?? [];
    if (!declaration || symbol.name === "prototype") return false;
    if (this.program.isSourceFileDefaultLibrary(declaration.getSourceFile())) return false;
    if (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier)
      return false;
    return !/^(#|\[(?!Symbol\.))/.test(this.checker.symbolToString(symbol));
  }

  /**
   * @param {string} name
   * @param {ts.Symbol} symbol
   * @returns {Form[]}
   */
  formsOf(name, symbol) {
    const type = this.checker.getTypeOfSymbol(symbol);
    const signatures = type.getCallSignatures();
    const doc = this.docOf(symbol);
    if (signatures.length > 0) return signatures.map((signature) => this.formOf(name, signature, doc));
    const mark = symbol.flags & ts.SymbolFlags.Optional ? "?" : "";
    return [{ code: tidy(`${name}${mark}: ${this.checker.typeToString(type, undefined, FORMAT)}`), doc }];
  }

  /**
   * @param {string} name
   * @param {ts.Signature} signature
   * @returns {Form}
   */
  formOf(name, signature, fallback = "") {
    const code = name + tidy(this.checker.signatureToString(signature, undefined, FORMAT));
    return { code, doc: this.docOf(signature) || fallback };
  }

  /** @param {ts.Symbol | ts.Signature} documented */
  docOf(documented) {
    return ts.displayPartsToString(documented.getDocumentationComment(this.checker));
  }
}

/**
 * @param {string} name
 * @param {ts.Type} instance
 * @returns {Group}
 */
function groupOf(name, instance) {
  if (instance.getProperty("stack") && instance.getProperty("message")) return "Errors";
  if (name.endsWith("Iterator")) return "Iterators";
  const isIterable = instance.getProperties().some((member) => member.name.startsWith("__@iterator"));
  return isIterable || instance.getProperty("insert") ? "Containers" : "Other classes";
}

/**
 * @param {ts.Node} type
 * @returns {boolean}
 */
function isComputed(type) {
  return ts.isConditionalTypeNode(type) || ts.isMappedTypeNode(type) || !!type.forEachChild(isComputed);
}

/**
 * Takes out what the checker adds to a signature as it was written, such as the default type of a container's block.
 *
 * @param {string} code
 */
function tidy(code) {
  return code
    .replace(/(\?: [^:]+?) \| undefined/g, "$1")
    .replaceAll("<ArrayBufferLike>", "")
    .replace(/, (Keyed)?Block<[^<>]*>/g, "");
}

/**
 * Members with symbols for names go last.
 *
 * @param {{ name: string }} a
 * @param {{ name: string }} b
 */
function byName(a, b) {
  return Number(a.name[0] === "[") - Number(b.name[0] === "[") || a.name.localeCompare(b.name, "en");
}

// Valid syntax that a snippet cannot run faithfully, and errors that Babel leaves to the engine.

import type * as t from "@babel/types";
import { Refusal, TOO_DEEP } from "./refusal.ts";
import { runtimeChildrenOf, startOf } from "./tree.ts";

/** Probes add nesting of their own, and the engine's parser has to fit the result on a worker's stack. */
const DEEPEST_NESTING = 200;

const USE_PLAIN_IMPORT = 'Write import { Name } from "module" at the top instead.';
const NO_REEXPORT = "A snippet cannot re-export another module. Import the names that you need instead.";

/** Throws a `Refusal` for the first thing in the tree that cannot run. */
export function refuseUnsupported(node: t.Node, depth = 0): void {
  const objection = depth > DEEPEST_NESTING ? TOO_DEEP : objectionTo(node);
  if (objection) throw new Refusal(objection, startOf(node));
  for (const child of runtimeChildrenOf(node)) refuseUnsupported(child, depth + 1);
}

function objectionTo(node: t.Node): string | undefined {
  switch (node.type) {
    case "TSModuleDeclaration":
      return "A namespace that holds values is not supported. Use a plain object, or declare them at the top level.";
    case "Decorator":
      return "Decorators are not supported. Call the function yourself instead.";
    case "ClassAccessorProperty":
      return '"accessor" fields are not supported. Use a plain field, or a getter and a setter.';
    case "TSImportEqualsDeclaration":
      return node.moduleReference.type === "TSExternalModuleReference"
        ? `"import … = require(…)" is not supported. ${USE_PLAIN_IMPORT}`
        : '"import … =" is not supported. Use "const" for a value, or "type" for a type.';
    case "TSExportAssignment":
      return '"export =" is not supported. A snippet does not need to export anything.';
    case "ImportExpression":
      return `"import(…)" is not supported. ${USE_PLAIN_IMPORT}`;
    case "MetaProperty":
      return node.meta.name === "import" ? '"import.meta" is not available in a snippet.' : undefined;
    case "ImportAttribute":
      return "Import attributes are not supported. A snippet can import only the container library.";
    case "ExportAllDeclaration":
      return NO_REEXPORT;
    case "ExportNamedDeclaration":
      return node.source ? NO_REEXPORT : undefined;
    case "RegExpLiteral":
      return objectionToRegExp(node);
    default:
      return undefined;
  }
}

function objectionToRegExp({ pattern, flags }: t.RegExpLiteral): string | undefined {
  try {
    new RegExp(pattern, flags);
    return undefined;
  } catch (error) {
    const reason = String(error).split(": ").at(-1) ?? "";
    return `This regular expression is not valid: ${reason.toLowerCase()}.`;
  }
}

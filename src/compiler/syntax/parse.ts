import { parse } from "@babel/parser";
import type { File } from "@babel/types";
import { explainSyntaxError, isParserError } from "./explain.ts";

/** Parses a snippet as a TypeScript module. Throws a `Refusal` for a syntax error. */
export function parseSnippet(source: string): File {
  try {
    return parse(source, {
      sourceType: "module",
      // Decorators and `accessor` are parsed only to be refused by name.
      plugins: ["typescript", "decorators", "decoratorAutoAccessors"],
      createParenthesizedExpressions: true,
      createImportExpressions: true,
      attachComment: false,
    });
  } catch (error) {
    throw isParserError(error) ? explainSyntaxError(error, source) : error;
  }
}

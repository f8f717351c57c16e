// Puts Babel's syntax errors into words for a student.

import { alreadyDeclared, Refusal } from "./refusal.ts";

interface ParserError extends Error {
  readonly reasonCode: string;
  readonly pos: number;
  readonly details?: Readonly<Record<string, unknown>>;
  readonly missingPlugin?: unknown;
}

export function isParserError(error: unknown): error is ParserError {
  return error instanceof SyntaxError && "reasonCode" in error && "pos" in error;
}

const AWAIT_OUTSIDE_ASYNC = '"await" works only at the top level or inside an async function.';
const NOT_ASSIGNABLE = "Only a variable or a property can be assigned to.";
const NOT_A_NAME = "A variable or a parameter needs a plain name here.";
const LEADING_ZERO = "A number cannot start with 0. Drop the zero, or write 0o for an octal number.";
const TOP_LEVEL_ONLY = '"import" and "export" belong at the top level, outside any block or function.';

const REWORDED: Readonly<Record<string, string>> = {
  AwaitNotInAsyncContext: AWAIT_OUTSIDE_ASYNC,
  IllegalReturn: '"return" works only inside a function.',
  InvalidCoverInitializedName: 'Unexpected "=". In an object, write ":" between a name and its value.',
  InvalidLhsBinding: NOT_A_NAME,
  InvalidPropertyBindingPattern: NOT_A_NAME,
  InvalidLhs: NOT_ASSIGNABLE,
  InvalidLhsOptionalChaining: 'An expression with "?." cannot be assigned to.',
  NumberIdentifier: "A name cannot start with a digit or follow a number directly.",
  StrictOctalLiteral: LEADING_ZERO,
  StrictWith: 'A snippet cannot use "with".',
  UnexpectedImportExport: TOP_LEVEL_ONLY,
  UnexpectedLexicalDeclaration: "A declaration here needs braces around it.",
  UnexpectedUsingDeclaration: 'A "using" declaration in a "case" needs braces around it.',
  UnterminatedComment: 'This comment is never closed. End it with "*/".',
  UnterminatedRegExp: 'This regular expression is never closed, or the "/" is out of place.',
  UnterminatedString: "This string is never closed. End it with a matching quote on the same line.",
  UnterminatedTemplate: "This template string is never closed. End it with a backtick (`).",
};

const TRIVIA = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*/y;
const TOKEN = /[\p{ID_Continue}$#]+|"[^"\n]*"|'[^'\n]*'|\.\.\.|=>|[=!]==?|&&|\|\||\?\?|\+\+|--|[^]/uy;
const LONGEST_QUOTE = 30;

export function explainSyntaxError(error: ParserError, source: string): Refusal {
  const { reasonCode, pos, details = {} } = error;
  const because = (message: string): Refusal => new Refusal(message, pos);
  if (error.missingPlugin) return because("This syntax is not part of standard TypeScript.");

  switch (reasonCode) {
    case "UnexpectedToken":
      return unexpected(source, pos, typeof details.expected === "string" ? details.expected : undefined);
    case "MissingSemicolon":
      return missingSeparator(source, pos);
    case "VarRedeclaration":
      return because(alreadyDeclared(String(details.identifierName)));
    case "DeclarationMissingInitializer":
      return because('This declaration needs a value. Add "=" and the value.');
    case "IllegalBreakContinue":
      return because(
        details.type === "BreakStatement"
          ? '"break" works only inside a loop, a switch or the statement whose label it names.'
          : '"continue" works only inside a loop, and its label must be that of a loop around it.',
      );
    case "UnexpectedKeyword":
    case "UnexpectedReservedWord":
      return because(reservedWord(matchAt(TOKEN, source, pos)));
    default:
      return because(REWORDED[reasonCode] ?? asSentence(error.message));
  }
}

function unexpected(source: string, from: number, expected: string | undefined): Refusal {
  const offset = from + matchAt(TRIVIA, source, from).length;
  const token = matchAt(TOKEN, source, offset);
  if (token === "") {
    // At the very end Babel asks for a comma where a closing bracket is what is missing.
    const hint =
      expected && expected !== ","
        ? `Expected "${expected}".`
        : "Something is unfinished, or a closing bracket is missing.";
    return new Refusal(`The snippet ends too early. ${hint}`, source.trimEnd().length);
  }
  const wanted = expected === "," ? '"," or a closing bracket' : `"${expected}"`;
  return new Refusal(`Unexpected ${quote(token)}.${expected ? ` Expected ${wanted}.` : ""}`, offset);
}

/** Babel points behind the last good token; the reader needs the one that follows. */
function missingSeparator(source: string, behind: number): Refusal {
  const offset = behind + matchAt(TRIVIA, source, behind).length;
  const token = matchAt(TOKEN, source, offset);
  if (/^[)\]}:]?$/.test(token)) return unexpected(source, offset, undefined);
  const hint = "The word before it may be misspelt, or a semicolon or an operator may be missing.";
  return new Refusal(`Unexpected ${quote(token)}. ${hint}`, offset);
}

function reservedWord(word: string): string {
  if (word === "await") return AWAIT_OUTSIDE_ASYNC;
  if (word === "yield") return '"yield" works only inside a generator (function*).';
  return `"${word}" is a reserved word, and cannot be used here.`;
}

function matchAt(pattern: RegExp, source: string, offset: number): string {
  pattern.lastIndex = offset;
  return pattern.exec(source)?.[0] ?? "";
}

function quote(token: string): string {
  const shown = token.length > LONGEST_QUOTE ? `${token.slice(0, LONGEST_QUOTE)}…` : token;
  return /^["']./.test(token) ? `string ${shown}` : `"${shown}"`;
}

/** Drops the "(3:4)" suffix, and any advice on how to configure Babel. */
function asSentence(message: string): string {
  const sentences = message.replace(/ \(\d+:\d+\)$/, "").split(/(?<=\.)\s+/);
  const text = sentences.filter((sentence) => !/babel|plugin|sourceType|parser/i.test(sentence)).join(" ");
  if (text === "") return "This syntax cannot be used here.";
  return /[.?]$/.test(text) ? text : `${text}.`;
}

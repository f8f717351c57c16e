// From what was typed into a field to code for one element. Typed text never becomes anything but a literal.
import type { Addition } from "./addition.ts";
import { CommandError } from "./command-error.ts";
import { typeText, type TypeName } from "./element-types.ts";

type Field = "key" | "value";

const RANGES = new Map([
  ["int", [-(2n ** 31n), 2n ** 31n - 1n]],
  ["uint", [0n, 2n ** 32n - 1n]],
  ["qint64", [-(2n ** 63n), 2n ** 63n - 1n]],
  ["whole", [BigInt(Number.MIN_SAFE_INTEGER), BigInt(Number.MAX_SAFE_INTEGER)]],
]);
const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
/** Someone who types a word in quotes means the word. */
const IN_QUOTES = /^"([\p{L}\p{N} ]*)"$/u;
const LISTS = /^Q(List|Vector|Set|Stack|Queue|LinkedList|Value(List|Stack|Vector))$/;
const LONGEST_ECHO = 20;

const WORDS = "elm yew fig bay box lime plum pear teak alder hazel larch maple rowan birch holly".split(" ");

/** Invisible characters are written as escapes, so that the line reads as it runs. */
export function quoted(text: string): string {
  const escape = (found: string): string => `\\u{${found.codePointAt(0)?.toString(16)}}`;
  return JSON.stringify(text).replace(/[\p{C}\u2028\u2029]/gu, escape);
}

export function literalOf(typed: string, type: TypeName, field: Field, addition: Addition): string {
  const text = typed.trim();
  const number = text.replace(/^[−–]/, "-");
  const refuse = (wanted: string): never => {
    const echo = [...text].length > LONGEST_ECHO ? `${[...text].slice(0, LONGEST_ECHO).join("")}…` : text;
    throw new CommandError(`“${echo}” is not ${wanted}.`, field);
  };
  const string = (): string => quoted(IN_QUOTES.exec(text)?.[1] ?? text);
  const isNumber = NUMBER.test(number) && Number.isFinite(Number(number));

  const range = RANGES.get(type.name);
  if (range) {
    if (!/^[-+]?\d+$/.test(number)) refuse("a whole number, such as 42");
    const [value, [least, most]] = [BigInt(number), range];
    if (value < least || value > most)
      refuse(`between ${least.toLocaleString("en")} and ${most.toLocaleString("en")}`);
    return type.name === "qint64" ? `${value}n` : String(value);
  }
  switch (type.name) {
    case "":
      return isNumber ? String(Number(number)) : string();
    case "double":
      return isNumber ? String(Number(number)) : refuse("a number, such as 42 or 2.5");
    case "bool":
      return /^(true|false)$/i.test(text) ? text.toLowerCase() : refuse("true or false");
    case "QString":
      return string();
    case "QByteArray":
      return `new TextEncoder().encode(${string()})`;
  }

  const parts = text.split(",");
  const part = (each: string, of: TypeName): string => literalOf(each, of, field, addition);
  const isFlat = type.elements.every(({ elements }) => elements.length === 0);
  const types = (): string =>
    type.elements.map(({ name }) => (isOwnClass(name, addition) ? name : addition.common(name))).join(", ");
  if (type.name === "QPair" && isFlat) {
    if (parts.length !== 2) refuse(`two parts with a comma between, such as ${sampleOf(type, 0)}`);
    const both = parts.map((each, index) => part(each, type.elements[index]));
    return `new ${addition.common("QPair")}(${types()}, ${both.join(", ")})`;
  }
  if (LISTS.test(type.name) && type.elements.length === 1 && isFlat)
    return `${addition.common(type.name)}.from([${parts.map((each) => part(each, type.elements[0])).join(", ")}], ${types()})`;
  if (isOwnClass(type.name, addition))
    return `new ${type.name}(${parts.map((each) => part(each, { name: "", elements: [] })).join(", ")})`;
  throw new CommandError(`The bar cannot write a ${typeText(type)}. Add that line in the editor.`);
}

function isOwnClass(name: string, { source }: Addition): boolean {
  return /^\w+$/.test(name) && new RegExp(`^(export )?class ${name}\\b`, "m").test(source);
}

/** The nth sample of a type, as one would type it. */
export function sampleOf(type: TypeName, n: number): string {
  if (type.name === "QPair") return type.elements.map((element) => sampleOf(element, n)).join(", ");
  if (LISTS.test(type.name) && type.elements.length === 1) return sampleOf(type.elements[0], n);
  if (type.name === "bool") return String(n % 2 === 0);
  if (type.name === "QString" || type.name === "QByteArray")
    return WORDS[n % WORDS.length] + (n < WORDS.length ? "" : Math.floor(n / WORDS.length) + 1);
  // The cubes mod 101 are 0 to 100 in a scattered order, so some of them collide.
  return String(((n + 23) ** 3 % 101) + 101 * Math.floor(n / 101));
}

// The options of a HashTable, and how they are checked.
import { describeValue, requireWholeNumber } from "../arguments.ts";
import { isObject } from "../elements/element-type.ts";
import { ElementTypeError, InvalidArgumentError } from "../errors.ts";
import type { TableRules, Whole } from "../structures/slots/rules.ts";
import { Collisions } from "../trace/textbook-cells.ts";

interface CommonOptions<K> {
  /** The number of slots, or of buckets, to start with. */
  readonly size: number;
  /** Any whole number. The table takes it mod its size, so −1 is the last slot. */
  readonly hash: (key: K) => number | bigint;
  /** The table grows when a new key would take keys / size above this. Without it, the table never grows. */
  readonly maxLoad?: number;
  /** The next size, for `maxLoad`. By default, the first prime above twice the size. */
  readonly grow?: (size: number) => number;
}

interface Chaining {
  /** Keys that collide share a linked list. This is the default. */
  readonly collisions?: "chaining";
  /** Where a new key joins its chain: by default, at the head. */
  readonly chainAt?: "head" | "tail";
}

interface LinearProbing {
  /** Probe i looks at (hash + i) mod size. */
  readonly collisions: "linear";
}

interface QuadraticProbing {
  /** Probe i looks at (hash + c1·i + c2·i²) mod size. */
  readonly collisions: "quadratic";
  /** 0 by default. `c1` and `c2` are both whole, or both end in .5. */
  readonly c1?: number;
  /** 1 by default. */
  readonly c2?: number;
}

interface DoubleHashing<K> {
  /** Probe i looks at (hash + i·step) mod size. */
  readonly collisions: "double";
  /** The second hash function. It is called only for a key that has collided. */
  readonly step: (key: K) => number | bigint;
}

export type HashTableOptions<K> = CommonOptions<K> &
  (Chaining | LinearProbing | QuadraticProbing | DoubleHashing<K>);

type Given = Readonly<Record<string, unknown>>;

const MOST_SLOTS = 2 ** 22;
const MOST_COEFFICIENT = 2 ** 30;
const COMMON = ["size", "hash", "collisions", "maxLoad", "grow"];
const OWN = { chaining: ["chainAt"], linear: [], quadratic: ["c1", "c2"], double: ["step"] };
type Rule = keyof typeof OWN;
const RULE_NAMES = Object.keys(OWN) as Rule[];

export function requireSize(size: unknown, what: string): number {
  return requireWholeNumber(size, what, 1, MOST_SLOTS);
}

function refuse(option: string, wanted: string, got: unknown): never {
  throw new InvalidArgumentError(`The option ${option} must be ${wanted}, but got ${describeValue(got)}.`);
}

function oneOf<Word extends string>(option: string, words: readonly Word[], got: unknown = words[0]): Word {
  const quoted = words.map((word) => `"${word}"`);
  return (
    words.find((word) => word === got) ??
    refuse(option, `${quoted.slice(0, -1).join(", ")} or ${quoted.at(-1)}`, got)
  );
}

function requireFunction(option: string, example: string, got: unknown): (argument: unknown) => unknown {
  if (typeof got !== "function") refuse(option, `a function, such as ${example}`, got);
  return got as (argument: unknown) => unknown;
}

function hashFunction(option: string, example: string, got: unknown): (key: unknown) => Whole {
  const compute = requireFunction(option, example, got);
  return (key) => {
    const result = compute(key);
    if (typeof result === "bigint" || Number.isInteger(result)) return result as Whole;
    const hint = Number.isFinite(result) ? " Round it with Math.floor." : "";
    throw new ElementTypeError(
      `${option}() must return a whole number, but for ${describeValue(key)} it gave ${describeValue(result)}.${hint}`,
    );
  };
}

/** An option that would be ignored is a mistake, and the exercise would come out differently. */
function refuseStrays(given: Given, rule: Rule): void {
  const known: string[] = [...COMMON, ...OWN[rule]];
  const stray = Object.keys(given).find((name) => given[name] !== undefined && !known.includes(name));
  if (stray === undefined) return;
  const owner = RULE_NAMES.find((name) => OWN[name].some((own) => own === stray));
  throw new InvalidArgumentError(
    owner
      ? `The option ${stray} goes with collisions: "${owner}", but this table has "${rule}".`
      : `A HashTable has no option ${stray}. With "${rule}" it takes ${known.join(", ")}.`,
  );
}

function coefficients({ c1 = 0, c2 = 1 }: Given): { c1: number; c2: number } {
  const check = (option: string, got: unknown): number =>
    typeof got === "number" && Math.abs(got) <= MOST_COEFFICIENT
      ? got
      : refuse(option, `a number from -${MOST_COEFFICIENT} to ${MOST_COEFFICIENT}`, got);
  const both = { c1: check("c1", c1), c2: check("c2", c2) };
  if (![2 * both.c1, 2 * both.c2, both.c1 + both.c2].every(Number.isInteger)) {
    throw new InvalidArgumentError(
      `c1·i + c2·i² must be a whole number, so c1 and c2 must both be whole or both end in .5, but got ${both.c1} and ${both.c2}.`,
    );
  }
  if (c1 === 0 && c2 === 0)
    throw new InvalidArgumentError("c1 and c2 are both 0, so the probes would never move.");
  return both;
}

function loadLimit({ maxLoad, grow }: Given, rule: Rule): number | undefined {
  if (maxLoad === undefined) {
    if (grow === undefined) return undefined;
    throw new InvalidArgumentError(
      "The option grow needs maxLoad, since without that the table never grows.",
    );
  }
  if (typeof maxLoad !== "number" || !(maxLoad > 0)) refuse("maxLoad", "a number above 0", maxLoad);
  if (maxLoad > 1 && rule !== "chaining") refuse("maxLoad", "at most 1, since a slot holds one key", maxLoad);
  return maxLoad;
}

function isPrime(number: number): boolean {
  for (let divisor = 2; divisor * divisor <= number; divisor++) if (number % divisor === 0) return false;
  return true;
}

function primeAboveTwice(size: number): number {
  let candidate = 2 * size + 1;
  while (!isPrime(candidate)) candidate += 2;
  return candidate;
}

export function rulesOf<K>(options: HashTableOptions<K>): TableRules<K> {
  if (!isObject(options)) {
    throw new InvalidArgumentError(
      `A HashTable needs options, as in new HashTable({ size: 11, hash: (key) => key }), but got ${describeValue(options)}.`,
    );
  }
  const given = options as object as Given;
  const rule = oneOf("collisions", RULE_NAMES, given.collisions);
  refuseStrays(given, rule);
  const maxLoad = loadLimit(given, rule);
  const grow = requireFunction("grow", "(size) => 2 * size", given.grow ?? primeAboveTwice);
  const atHead = oneOf("chainAt", ["head", "tail"], given.chainAt) === "head";
  return {
    size: requireSize(given.size, "The option size"),
    collisions: rule === "chaining" ? Collisions[atHead ? "chainAtHead" : "chainAtTail"] : Collisions[rule],
    ...(rule === "quadratic" ? coefficients(given) : { c1: 1, c2: 0 }),
    maxLoad,
    hashOf: hashFunction("hash", "(key) => key", given.hash),
    stepOf: rule === "double" ? hashFunction("step", "(key) => 1 + (key % 10)", given.step) : undefined,
    sizeToHold(keys, size) {
      while (maxLoad !== undefined && keys / size > maxLoad)
        size = requireWholeNumber(grow(size), `The size to grow to from ${size}`, size + 1, MOST_SLOTS);
      return size;
    },
  };
}

// Element types whose values may be the user's own objects: a class given as the type, and types left open.
import { className, describeValue } from "../arguments.ts";
import { ElementTypeError } from "../errors.ts";
import { QByteArray } from "./built-in.ts";
import { Composite } from "./composite.ts";
import { ElementType, isObject, type TypeSpec } from "./element-type.ts";

type Method = (...parameters: unknown[]) => unknown;
type Class = abstract new (...parameters: never[]) => unknown;

function methodOf(value: object, name: string): Method | undefined {
  const member = (value as Record<string, unknown>)[name];
  return typeof member === "function" ? (member as Method) : undefined;
}

/** Calls a method that the container cannot do without. `signature` and `purpose` go into the error. */
export function callRequired(value: object, signature: string, purpose: string, argument: unknown): unknown {
  const method = methodOf(value, signature.slice(0, signature.indexOf("(")));
  if (method) return method.call(value, argument);
  throw new ElementTypeError(`${className(value)} needs a method ${signature} ${purpose}.`);
}

export function hasMethod(value: object, name: string): boolean {
  return methodOf(value, name) !== undefined;
}

/** Whether both are of one class, or one's class derives from the other's. `Object` is nobody's base here. */
function related(a: object, b: object): boolean {
  const [first, second] = [Object.getPrototypeOf(a), Object.getPrototypeOf(b)];
  return first === second || derivesFrom(a, second) || derivesFrom(b, first);
}

function derivesFrom(value: object, prototype: object | null): boolean {
  return (
    prototype !== null &&
    prototype !== Object.prototype &&
    Object.prototype.isPrototypeOf.call(prototype, value)
  );
}

/** `URL` is in every engine that we run on, but not in the language's own types. */
const Url = (globalThis as { URL?: new (href: string) => { href: string } }).URL;

export function isUrl(value: object): value is { href: string } {
  return Url !== undefined && value instanceof Url;
}

const hiddenParts = new WeakMap<object, string | undefined>();

/** What an object holds that cannot be seen or copied from outside, if anything. Only its classes' text gives that away. */
function hiddenPartsOf(value: object): string | undefined {
  const prototype: object | null = Object.getPrototypeOf(value);
  if (prototype === null || Object.getPrototypeOf(prototype) === null) return undefined;
  if (!hiddenParts.has(prototype)) {
    const maker = methodOf(prototype, "constructor");
    const text = maker ? Function.prototype.toString.call(maker) : "";
    if (/\bthis\.#/.test(text)) hiddenParts.set(prototype, "its #private members");
    else if (/\[native code\]\s*}$/.test(text)) hiddenParts.set(prototype, `the built-in ${maker?.name}`);
    else hiddenParts.set(prototype, hiddenPartsOf(prototype));
  }
  return hiddenParts.get(prototype);
}

/** `copies` holds the objects under way, so that fields which lead in a circle come to an end. */
function copyObject<T extends object>(value: T, copies = new Map<object, object>()): T {
  const ownCopy = methodOf(value, "copy");
  if (ownCopy) {
    const copy = ownCopy.call(value);
    if (isObject(copy) && related(value, copy)) return copy as T;
    throw new ElementTypeError(
      `${className(value)}.copy() must return the copy, of the same class, but gave ${describeValue(copy)}.`,
    );
  }
  const hidden = hiddenPartsOf(value);
  if (hidden) {
    throw new ElementTypeError(
      `${className(value)} needs a method copy(), since ${hidden} cannot be copied from outside.`,
    );
  }
  const copy: T = Object.create(Object.getPrototypeOf(value));
  copies.set(value, copy);
  for (const key of Reflect.ownKeys(value)) {
    const field = Object.getOwnPropertyDescriptor(value, key) as PropertyDescriptor;
    if (isObject(field.value))
      field.value = copies.get(field.value) ?? copyByRuntimeType(field.value, copies);
    Object.defineProperty(copy, key, field);
  }
  return copy;
}

/** The copy of a built-in object that goes by value, or `undefined` for any other. */
function copyBuiltIn(value: object): object | undefined {
  if (value instanceof Uint8Array) return QByteArray.copy(value);
  if (value instanceof Date) return new Date(value.getTime());
  if (Url && isUrl(value)) return new Url(value.href);
  return undefined;
}

function copyByRuntimeType(value: object, copies?: Map<object, object>): object {
  if (value instanceof Composite) return value.copy();
  return copyBuiltIn(value) ?? (hasMethod(value, "equals") ? copyObject(value, copies) : value);
}

/** Whether two built-in objects that go by value are equal, or `undefined` where `a` is none. */
function equalBuiltIns(a: object, b: object): boolean | undefined {
  if (a instanceof Uint8Array) return b instanceof Uint8Array && QByteArray.equals(a, b);
  if (a instanceof Date) return b instanceof Date && a.getTime() === b.getTime();
  if (isUrl(a)) return isUrl(b) && a.href === b.href;
  return undefined;
}

/** Each value goes by its runtime type. An object without `equals` is a pointer. */
class OpenType extends ElementType<unknown> {
  readonly name = "any type";
  readonly hashing = "open";
  readonly expects = "any value";

  accepts(): boolean {
    return true;
  }

  equals(a: unknown, b: unknown): boolean {
    if (!isObject(a) || !isObject(b)) return a === b;
    if (a instanceof Composite) return a.elementType().accepts(b) && a.equalTo(b as Composite);
    const builtIn = equalBuiltIns(a, b);
    if (builtIn !== undefined) return builtIn;
    const equals = methodOf(a, "equals");
    // A class's `equals` may count on getting its own kind.
    return equals && hasMethod(b, "equals") && related(a, b) ? Boolean(equals.call(a, b)) : a === b;
  }

  create(): undefined {
    return undefined;
  }

  copy(value: unknown): unknown {
    return isObject(value) ? copyByRuntimeType(value) : value;
  }

  override store(value: unknown): unknown {
    return value instanceof Composite ? value.storedCopy() : this.copy(value);
  }

  override view(value: unknown): unknown {
    return value instanceof Composite ? value.constView() : this.copy(value);
  }

  override release(value: unknown): void {
    if (value instanceof Composite) value.destroyStored();
  }
}

export const openType: ElementType<unknown> = new OpenType();

class ClassType extends ElementType<object> {
  readonly name: string;
  readonly hashing = "own";
  readonly expects: string;
  readonly #class: Class;

  constructor(maker: Class) {
    super();
    this.#class = maker;
    this.name = maker.name || "Object";
    this.expects = `an instance of ${this.name}`;
  }

  accepts(value: unknown): boolean {
    return value instanceof this.#class;
  }

  equals(a: object, b: object): boolean {
    return equalBuiltIns(a, b) ?? Boolean(callRequired(a, "equals(other)", "to be compared", b));
  }

  create(): object {
    if (this.#class === Url)
      throw new ElementTypeError("URL has no default value. Give a fallback, as in value(key, url).");
    // Not the present time, so that a run can be repeated.
    if (this.#class === Date) return new Date(0);
    return new (this.#class as new () => object)();
  }

  copy(value: object): object {
    return copyBuiltIn(value) ?? copyObject(value);
  }

  override sameAs(other: ElementType<unknown>): boolean {
    return other instanceof ClassType && other.#class === this.#class;
  }
}

/** What to write in place of JavaScript's own classes, which cannot be copied field by field. */
const INSTEAD = new Map<unknown, string>([
  [String, "Use QString."],
  [Number, "Use int or double."],
  [Boolean, "Use bool."],
  [BigInt, "Use qint64."],
  [Uint8Array, "Use QByteArray."],
  ...[Object, Function, Array, Map, Set].map((maker): [unknown, string] => [
    maker,
    "Leave the types open, and it is stored as a pointer.",
  ]),
]);

/** A container in place of a type is most likely meant for C++'s copy constructor. */
function copyHint(given: unknown): string {
  if (!(given instanceof Composite)) return "";
  const { name, unique } = given.elementType().family;
  if (unique) return ` A ${name} cannot be copied, as in Qt.`;
  return ` For a copy of a ${name} v, write v.copy(). For its type, write ${name}.type(…).`;
}

/** The element type that a constructor's argument stands for. `usage` shows a right call. */
export function resolveType<T>(spec: TypeSpec<T>, usage: string): ElementType<T> {
  if (spec instanceof ElementType) return spec;
  if (typeof spec !== "function" || !spec.prototype) {
    throw new ElementTypeError(
      `Expected an element type or a class, as in ${usage}, but got ${describeValue(spec)}.${copyHint(spec)}`,
    );
  }
  const instead =
    spec.prototype instanceof Composite
      ? `Use ${spec.name}.type(…), with its own element types.`
      : INSTEAD.get(spec);
  if (instead) throw new ElementTypeError(`${spec.name} is not an element type. ${instead}`);
  return new ClassType(spec) as ElementType<unknown> as ElementType<T>;
}

/** Both types of a dictionary or pair: given, or left open together. */
export function resolveTypes<A, B>(
  family: string,
  first: TypeSpec<A> | undefined,
  second: TypeSpec<B> | undefined,
): [ElementType<A>, ElementType<B>] {
  if (first === undefined && second === undefined)
    return [openType as ElementType<A>, openType as ElementType<B>];
  const usage = `new ${family}(QString, int)`;
  return [resolveType(first as TypeSpec<A>, usage), resolveType(second as TypeSpec<B>, usage)];
}

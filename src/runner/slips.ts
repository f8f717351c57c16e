// Notices a container being used as a Map, an array or a plain object. JavaScript lets most of that pass in silence.
// Nothing here changes what the snippet does: the hints only go with the run's ending.
import { Container } from "../../lib/containers/container.ts";
import { KeyedContainer } from "../../lib/containers/keyed-container.ts";
import { StlIterator } from "../../lib/iterators/stl.ts";
import { Traceable } from "../../lib/trace/tracer.ts";
import {
  OPERATOR_HINTS,
  memberHint,
  readHint,
  uncalledHint,
  writeHint,
  type Subject,
} from "./habit-hints.ts";
import { isInspectable } from "./inert.ts";

export interface Slip {
  readonly hint: string;
  readonly site: number;
  /** Whether it may as well be a misspelt member. */
  readonly guessed?: boolean;
}

/** The engine looks for these on any object. */
const ENGINE_PROBES = new Set(["then", "toJSON"]);

/** The slips of one run. */
export class Slips {
  /** Whether the latest loop over a container was over a dictionary's values. */
  loopsOverValues = false;
  #first: Slip | undefined;
  #latest: Slip | undefined;
  /** The site at which `size` or `length` was read, until it is called. */
  #uncalledAt: number | undefined;
  #uncalledHint = "";

  /** `where` gives the running statement, or `undefined` while it is the library that runs. */
  constructor(private readonly where: () => number | undefined) {}

  get first(): Slip | undefined {
    this.#settle();
    return this.#first;
  }

  /** For a run that goes on, where a method that has been read may yet be called. */
  get firstSoFar(): Slip | undefined {
    return this.#first;
  }

  get latest(): Slip | undefined {
    this.#settle();
    return this.#latest;
  }

  note(hint: string, guessed = false): void {
    const site = this.where();
    if (site === undefined) return;
    this.#settle();
    this.#add({ hint, site, guessed });
  }

  methodRead(hint: string): void {
    this.#settle();
    this.#uncalledAt = this.where();
    this.#uncalledHint = hint;
  }

  methodCalled(): void {
    this.#uncalledAt = undefined;
  }

  #settle(): void {
    if (this.#uncalledAt !== undefined) this.#add({ hint: this.#uncalledHint, site: this.#uncalledAt });
    this.#uncalledAt = undefined;
  }

  #add(slip: Slip): void {
    this.#first ??= slip;
    this.#latest = slip;
  }
}

/** Installs the traps, once. They report to the slips that `current` gives. `isLibrarys` tells a prototype from a snippet's. */
export function trapSlips(
  current: () => Slips | undefined,
  isLibrarys: (prototype: object) => boolean,
): void {
  if (Object.getPrototypeOf(Traceable.prototype) !== Object.prototype) return;

  /** A subclass of the snippet's may have any properties that it likes. */
  function subjectOf(receiver: unknown): Subject | undefined {
    if (!isInspectable(receiver) || !(receiver instanceof Container)) return undefined;
    // One that is still being built has no schema.
    if (!isLibrarys(Object.getPrototypeOf(receiver)) || !Object.hasOwn(receiver, "schema")) return undefined;
    const { family, valueType } = receiver.schema;
    return {
      name: family.name,
      kind: !(receiver instanceof KeyedContainer) ? "sequence" : valueType ? "dictionary" : "set",
    };
  }

  // At the far end of the prototype chain, it is reached only by the names that a container lacks.
  const lastResort = new Proxy(
    {},
    {
      get(target, key, receiver) {
        // An operator asks for this first.
        if (key === "valueOf" && (receiver instanceof StlIterator || subjectOf(receiver)))
          current()?.note(OPERATOR_HINTS[receiver instanceof StlIterator ? "iterator" : "container"]);
        if (typeof key === "string" && !(key in target) && !ENGINE_PROBES.has(key)) {
          const subject = subjectOf(receiver);
          const known = subject && memberHint(subject, key);
          if (subject) current()?.note(known ?? readHint(subject, key), !known);
        }
        return Reflect.get(target, key, receiver);
      },
      set(target, key, value, receiver) {
        const subject = subjectOf(receiver);
        if (subject && typeof key === "string") current()?.note(writeHint(subject, key));
        return Reflect.set(target, key, value, receiver);
      },
    },
  );
  Object.setPrototypeOf(Traceable.prototype, lastResort);
}

/** These are properties in JavaScript's own collections, so any read without a call is a slip. */
const LIKE_PROPERTIES = new Set(["size", "length"]);

/** Makes a method that `owner` has report when it is used without a call. */
export function trapUncalled(owner: object, name: string, current: () => Slips | undefined): void {
  const original = Reflect.get(owner, name) as (this: unknown) => unknown;
  const hint = uncalledHint(name);
  if (!LIKE_PROPERTIES.has(name)) {
    // Only an operator asks for this, as in `i < list.count`, so calls pay nothing.
    Object.defineProperty(original, "valueOf", { value: () => (current()?.note(hint), original) });
    return;
  }
  function method(this: unknown): unknown {
    current()?.methodCalled();
    return original.call(this);
  }
  Object.defineProperty(method, "name", { value: name });
  Object.defineProperty(owner, name, {
    get() {
      current()?.methodRead(hint);
      return method;
    },
    set(value: unknown) {
      Object.defineProperty(this, name, { value, writable: true, enumerable: true, configurable: true });
    },
  });
}

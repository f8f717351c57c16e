import { Disposals } from "./disposals.ts";
import type { Probes } from "./probes.ts";

/** What compiled code calls: the probes in forms that fit inside expressions, and what lowered syntax needs. */
export interface Runtime<Frame = unknown> extends Pick<
  Probes<Frame>,
  "statement" | "enter" | "leave" | "write"
> {
  /** A write that is reported a little after its assignment, which a condition may have skipped. */
  writeLate(frame: Frame, slot: number, read: () => unknown): void;
  /** Stands in for the last argument of a call. */
  call(site: number, argument: unknown): unknown;
  /** Is spread into a call that has no arguments. */
  callWithNothing(site: number): readonly never[];
  /** Stands in for a spread that ends the arguments; `text` is how the snippet spells it. */
  callWithSpread(site: number, values: Iterable<unknown> | null | undefined, text: string): unknown[];
  /** Stands in for an equality whose sides may both be objects. */
  compare(left: unknown, operator: "==" | "!=" | "===" | "!==", right: unknown): boolean;
  throwing(site: number, value: unknown): unknown;
  /** Returns its first argument. The others are there to be evaluated. */
  first(value: unknown): unknown;
  require(module: string): unknown;
  disposals(): Disposals;
  enumMember(members: Record<string, unknown>, name: string, value: string | number): unknown;
}

const NOTHING: readonly never[] = [];

const collect = (...values: unknown[]): unknown[] => values;

export function createRuntime<Frame>(
  probes: Probes<Frame>,
  require: (module: string) => unknown,
): Runtime<Frame> {
  const statement = (site: number): void => probes.statement(site);
  return {
    statement,
    require,
    enter: (scope) => probes.enter(scope),
    leave: (frame) => probes.leave(frame),
    write: (frame, slot, value) => probes.write(frame, slot, value),
    first: (value) => value,
    disposals: () => new Disposals(statement),

    writeLate(frame, slot, read) {
      let value: unknown;
      try {
        value = read();
      } catch {
        return; // Not initialised yet, so the assignment cannot have run.
      }
      probes.write(frame, slot, value);
    },

    call(site, argument) {
      probes.call(site);
      return argument;
    },

    callWithNothing(site) {
      probes.call(site);
      return NOTHING;
    },

    callWithSpread(site, values, text) {
      if (values === null || values === undefined) {
        // V8's own words, which would otherwise name this function's parameter.
        throw new TypeError(`${text} is not iterable (cannot read property ${String(values)})`);
      }
      const spread = collect(...values);
      probes.call(site);
      return spread;
    },

    compare(left, operator, right) {
      const strictly = operator.length === 3;
      if (typeof left === "object" && typeof right === "object" && left && right && left !== right)
        probes.comparing(left, right, strictly);
      const isEqual = strictly ? left === right : left == right;
      return operator[0] === "!" ? !isEqual : isEqual;
    },

    throwing(site, value) {
      probes.throwing(site, value);
      return value;
    },

    enumMember(members, name, value) {
      members[name] = value;
      if (typeof value !== "string") members[value] = name;
      return value;
    },
  };
}
